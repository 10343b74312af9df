package pl.zdroj.app.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.apache.commons.io.IOUtils;

/** The network between a phone and a server on this machine. */
public final class Signal implements AutoCloseable {
    private final ServerSocket door = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<Socket> open = new CopyOnWriteArrayList<>();
    private final ExecutorService pumps = Executors.newCachedThreadPool();
    private volatile State state = State.GOOD;
    private volatile boolean lost;

    public enum State {
        GOOD,
        NONE,
        /** What is posted arrives, but the sender never hears so. */
        LOSING_ANSWERS
    }

    public Signal(int serverPort) throws IOException {
        pumps.submit(() -> {
            while (true) {
                Socket phone = door.accept();
                if (state == State.NONE) {
                    phone.close();
                } else {
                    connect(phone, new Socket(InetAddress.getLoopbackAddress(), serverPort));
                }
            }
        });
    }

    private void connect(Socket phone, Socket server) {
        open.addAll(List.of(phone, server));
        AtomicBoolean posted = new AtomicBoolean();
        pumps.submit(() -> pump(phone, server, sent -> {
            posted.compareAndSet(false, sent.startsWith("POST"));
            return true;
        }));
        pumps.submit(() -> pump(server, phone, answer -> {
            boolean losing = state == State.LOSING_ANSWERS && posted.get();
            lost |= losing;
            return !losing;
        }));
    }

    private static Socket pump(Socket from, Socket to, Predicate<String> passes) throws IOException {
        try (from;
                to) {
            byte[] buffer = new byte[8192];
            for (int read = from.getInputStream().read(buffer);
                    read > 0 && passes.test(new String(buffer, 0, read, ISO_8859_1));
                    read = from.getInputStream().read(buffer)) {
                to.getOutputStream().write(buffer, 0, read);
            }
        }
        return from;
    }

    public String address() {
        return "http://127.0.0.1:" + door.getLocalPort() + "/";
    }

    public boolean hasLostAnAnswer() {
        return lost;
    }

    /** Any connection that is open breaks. */
    public void set(State next) {
        state = next;
        open.forEach(IOUtils::closeQuietly);
    }

    @Override
    public void close() throws IOException {
        door.close();
        set(State.NONE);
        pumps.shutdownNow();
    }
}
