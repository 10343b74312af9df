package pl.zdroj.register.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.code.externalsorting.ExternalSort;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.lang3.StringUtils;

/** Any number of lines, sorted on the disk. */
public final class DiskSort {
    private static final int CHARACTERS_IN_MEMORY = 6_000_000;

    private final Path folder;
    private final List<String> lines = new ArrayList<>();
    private final List<File> sortedParts = new ArrayList<>();
    private long characters;
    private long count;

    public DiskSort(Path folder) {
        this.folder = folder;
    }

    public void add(String line) {
        lines.add(line);
        count++;
        characters += line.length();
        if (characters > CHARACTERS_IN_MEMORY) {
            spill();
        }
    }

    public long count() {
        return count;
    }

    /** No line may be added after this. The file holds its lines in order, once another thread has merged the parts. */
    public CompletableFuture<Path> sorted() {
        spill();
        return CompletableFuture.supplyAsync(this::merged);
    }

    private Path merged() {
        try {
            Path sorted = Files.createTempFile(folder, "sorted", "");
            ExternalSort.mergeSortedFiles(sortedParts, sorted.toFile(), Comparator.naturalOrder(), UTF_8);
            return sorted;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void spill() {
        try {
            sortedParts.add(ExternalSort.sortAndSave(
                    lines, Comparator.naturalOrder(), UTF_8, folder.toFile(), false, false, false));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        lines.clear();
        characters = 0;
    }

    /** A number that sorts as text. */
    public static String sortable(long number) {
        return StringUtils.leftPad(Long.toString(number), 13, '0');
    }
}
