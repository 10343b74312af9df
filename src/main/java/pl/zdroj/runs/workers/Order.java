package pl.zdroj.runs.workers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.springframework.amqp.core.Message;
import org.springframework.amqp.core.MessageBuilder;
import org.springframework.amqp.core.MessageProperties;
import pl.zdroj.platform.db.Json;
import tools.jackson.core.JacksonException;

/**
 * A partition for a worker to carry out. It travels as JSON; the partition's range is in the job repository.
 *
 * @param attempt the manager's try at the run, of which only the latest may write
 * @param tariffs the hash of those that the run bills by
 */
record Order(String version, String tariffs, long run, long attempt, String step, long stepExecution) {
    Message toMessage() {
        return MessageBuilder.withBody(Json.write(this).getBytes(UTF_8))
                .setContentType(MessageProperties.CONTENT_TYPE_JSON)
                .build();
    }

    static Optional<Order> of(Message message) {
        try {
            return Optional.ofNullable(Json.read(new String(message.getBody(), UTF_8), Order.class));
        } catch (JacksonException notOurs) {
            return Optional.empty();
        }
    }
}
