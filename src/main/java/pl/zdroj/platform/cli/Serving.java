package pl.zdroj.platform.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** Keeps a server's process alive until it is told to stop, and lets it close what it has open first. */
public final class Serving implements AutoCloseable {
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final CompletableFuture<Void> closed = new CompletableFuture<>();

    /** @param announce tells that the server is up, once stopping it is safe */
    public void await(Runnable announce) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            stopping.countDown();
            closed.join();
        }));
        announce.run();
        try {
            stopping.await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        closed.complete(null);
    }
}
