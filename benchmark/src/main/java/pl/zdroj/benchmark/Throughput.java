package pl.zdroj.benchmark;

import java.time.Duration;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A task's rate a second, once it has stopped getting faster.
 *
 * @param sustained over a minute and a half, about as long as a billing run, so that both meet the machine's slow spells
 * @param best in any one round, the warm-up's too
 */
record Throughput(double sustained, double best) {
    private static final Duration ROUND = Duration.ofSeconds(5);
    private static final int FEWEST_ROUNDS = 12;
    private static final int ROUNDS_WITHOUT_GAIN = 4;
    private static final double GAIN = 1.02;
    private static final int MEASURED_ROUNDS = 18;

    @FunctionalInterface
    interface Task {
        void perform(int number) throws Exception;
    }

    static Throughput of(int threads, Task task) throws InterruptedException, ExecutionException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            AtomicInteger started = new AtomicInteger();
            double best = 0;
            int lastGain = 0;
            for (int round = 1; round <= Math.max(FEWEST_ROUNDS, lastGain + ROUNDS_WITHOUT_GAIN); round++) {
                double rate = round(pool, threads, task, started);
                lastGain = rate > best * GAIN ? round : lastGain;
                best = Math.max(best, rate);
            }
            DoubleSummaryStatistics warm = new DoubleSummaryStatistics();
            while (warm.getCount() < MEASURED_ROUNDS) {
                warm.accept(round(pool, threads, task, started));
            }
            return new Throughput(warm.getAverage(), Math.max(best, warm.getMax()));
        } finally {
            pool.shutdownNow();
        }
    }

    private static double round(ExecutorService pool, int threads, Task task, AtomicInteger started)
            throws InterruptedException, ExecutionException {
        int before = started.get();
        long start = System.nanoTime();
        Callable<Integer> worker = () -> {
            while (System.nanoTime() - start < ROUND.toNanos()) {
                task.perform(started.incrementAndGet());
            }
            return 0;
        };
        for (Future<Integer> finished : pool.invokeAll(Collections.nCopies(threads, worker))) {
            finished.get();
        }
        return (started.get() - before) * 1e9 / (System.nanoTime() - start);
    }
}
