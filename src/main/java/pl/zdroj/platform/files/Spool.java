package pl.zdroj.platform.files;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Rows;

/** Records in a temporary file, so that there can be any number of them. */
public final class Spool<T> implements Rows<T>, Closeable {
    private final Class<T> type;
    private final Path file = Files.createTempFile("zdroj-review", "");
    private final Writer out = Files.newBufferedWriter(file);

    public Spool(Class<T> type) throws IOException {
        this.type = type;
    }

    public synchronized void add(T item) {
        try {
            out.write(Json.write(requireNonNull(item)) + "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void to(Reader<T> reader) throws IOException {
        synchronized (this) {
            out.flush();
        }
        try (Stream<String> lines = Files.lines(file)) {
            reader.read(() -> lines.map(line -> Json.read(line, type)).iterator());
        }
    }

    @Override
    public synchronized void close() throws IOException {
        out.close();
        Files.deleteIfExists(file);
    }
}
