package pl.zdroj.platform.db;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterables;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;

/** Goes through any number of rows by keyset paging, holding one page at a time. */
public final class Pages {
    private Pages() {}

    /** @param after the page that follows a key, or none at the end */
    public static <K, T> Iterable<List<T>> of(K before, Function<K, List<T>> after, Function<T, K> key) {
        return () -> new AbstractIterator<>() {
            private K last = before;

            @Override
            protected @Nullable List<T> computeNext() {
                List<T> page = after.apply(last);
                if (page.isEmpty()) {
                    return endOfData();
                }
                last = key.apply(Iterables.getLast(page));
                return page;
            }
        };
    }

    public static <K, T> Iterable<T> rows(K before, Function<K, List<T>> after, Function<T, K> key) {
        return flat(of(before, after, key));
    }

    public static <T> Iterable<T> flat(Iterable<? extends Iterable<T>> pages) {
        return Iterables.concat(pages);
    }

    /** The rows, so many at a time. */
    public static <T> Iterable<List<T>> cut(Iterable<T> rows, int size) {
        return Iterables.partition(rows, size);
    }

    public static <T, U> Iterable<U> mapped(Iterable<T> rows, Function<T, U> mapper) {
        return Iterables.transform(rows, mapper::apply);
    }

    /** Uses each page on another thread while this one, in its own transaction, fetches the next. */
    public static <T> void behind(Iterable<T> pages, Consumer<T> use) {
        CompletableFuture<Void> using = CompletableFuture.completedFuture(null);
        try {
            for (T page : pages) {
                await(using);
                using = CompletableFuture.runAsync(() -> use.accept(page));
            }
        } finally {
            await(using);
        }
    }

    private static void await(CompletableFuture<Void> work) {
        try {
            work.join();
        } catch (CompletionException failed) {
            throw ExceptionUtils.asRuntimeException(requireNonNull(failed.getCause()));
        }
    }

    /** Fetches each page on another thread while the one before is in use. That thread sees only what is committed. */
    public static <T> Iterable<T> ahead(Iterable<T> pages) {
        return () -> new Iterator<>() {
            private final Iterator<T> source = pages.iterator();
            private @Nullable CompletableFuture<Optional<T>> coming;

            @Override
            public boolean hasNext() {
                return arrived().isPresent();
            }

            @Override
            public T next() {
                T page = arrived().orElseThrow();
                coming = fetch();
                return page;
            }

            private Optional<T> arrived() {
                if (coming == null) {
                    coming = fetch();
                }
                return coming.join();
            }

            private CompletableFuture<Optional<T>> fetch() {
                return CompletableFuture.supplyAsync(
                        () -> source.hasNext() ? Optional.of(source.next()) : Optional.empty());
            }
        };
    }
}
