package pl.zdroj.runs.workers;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.LoggerFactory;
import org.springframework.amqp.AmqpException;
import org.springframework.amqp.rabbit.connection.CachingConnectionFactory;
import org.springframework.amqp.rabbit.connection.RabbitConnectionFactoryBean;
import org.springframework.amqp.rabbit.core.RabbitAdmin;
import org.springframework.amqp.rabbit.listener.SimpleMessageListenerContainer;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;

/** The one queue of orders. Nothing depends on an order arriving exactly once: the database knows what is done. */
final class Broker implements AutoCloseable {
    private final WorkerSettings settings;
    private final CachingConnectionFactory connections;
    private final RabbitAdmin admin;

    Broker(WorkerSettings settings, Map<String, String> environment) {
        this.settings = settings;
        RabbitConnectionFactoryBean factory = new RabbitConnectionFactoryBean();
        factory.setHost(settings.host());
        factory.setPort(settings.port());
        factory.setUseSSL(settings.tls());
        factory.setVirtualHost(settings.virtualHost());
        factory.setUsername(settings.user());
        factory.setPassword(settings.password().reveal(environment));
        factory.setRequestedHeartbeat(15);
        factory.afterPropertiesSet();
        connections = new CachingConnectionFactory(factory.getRabbitConnectionFactory());
        admin = new RabbitAdmin(connections);
        try {
            admin.declareQueue(new org.springframework.amqp.core.Queue(settings.queue()));
        } catch (AmqpException e) {
            close();
            throw new IllegalStateException(Refusal.of("workers.no_broker", settings.address(), Causes.of(e)));
        }
    }

    /** What the broker says of the queue. */
    public record Load(long orders, int workers) {}

    /** None while the broker is out of reach. */
    Optional<Load> load() {
        try {
            return Optional.ofNullable(admin.getQueueInfo(settings.queue()))
                    .map(queue -> new Load(queue.getMessageCount(), queue.getConsumerCount()));
        } catch (AmqpException e) {
            LoggerFactory.getLogger(Broker.class).warn("The broker is out of reach: {}", e.getMessage());
            return Optional.empty();
        }
    }

    /** An order that is lost here is sent again when the manager sees that nobody has it. */
    void send(Order order) {
        try {
            admin.getRabbitTemplate().send(settings.queue(), order.toMessage());
        } catch (AmqpException e) {
            LoggerFactory.getLogger(Broker.class).warn("An order was not sent: {}", e.getMessage());
        }
    }

    /** Takes one order at a time on each thread, and acknowledges it when it is done. It reconnects by itself. */
    void listen(int threads, Consumer<Optional<Order>> worker) {
        SimpleMessageListenerContainer container = new SimpleMessageListenerContainer(connections);
        container.setQueueNames(settings.queue());
        container.setConcurrentConsumers(threads);
        container.setPrefetchCount(1);
        container.setDefaultRequeueRejected(false);
        container.setMissingQueuesFatal(false);
        container.setRecoveryInterval(1000);
        container.setMessageListener(message -> worker.accept(Order.of(message)));
        container.start();
    }

    @Override
    public void close() {
        connections.destroy();
    }
}
