package pl.zdroj.register.imports;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import pl.zdroj.register.checks.RekeyedRows;
import pl.zdroj.register.formats.InputKind;

/** The rows of one kind from all files, in the order of their keys, so that rows that disagree meet. */
final class SortedRows {
    private static final int USUAL_GROUP = 100;
    private static final int LARGEST_GROUP = 2000;

    private final InputKind kind;
    private final List<InputFile> files;
    private final Map<InputFile, String> numbers = new HashMap<>();
    private final DiskSort spool;
    private @Nullable CompletableFuture<Path> sorted;
    private @Nullable BufferedReader reader;
    private @Nullable IncomingRow ahead;

    SortedRows(InputKind kind, List<InputFile> files, Path folder) {
        this.kind = kind;
        this.files = files;
        this.spool = new DiskSort(folder);
        files.forEach(file -> numbers.put(file, DiskSort.sortable(numbers.size())));
    }

    void add(IncomingRow row) {
        spool.add(String.join(
                "\t",
                row.owner(),
                row.key(),
                requireNonNull(numbers.get(row.file())),
                DiskSort.sortable(row.line()),
                row.claim().encoded()));
    }

    void sort() {
        sorted = count() == 0 ? null : spool.sorted();
    }

    long count() {
        return spool.count();
    }

    /** The next owner's rows, or as many of them as make a fair share of a chunk. All the rows of a key are together. Empty at the end. */
    List<IncomingRow> next() throws IOException {
        if (sorted == null) {
            return List.of();
        } else if (reader == null) {
            reader = Files.newBufferedReader(sorted.join());
            ahead = read(reader);
        }
        List<IncomingRow> group = new ArrayList<>();
        while (ahead != null && group.isEmpty()) {
            do {
                group.add(ahead);
                ahead = read(reader);
            } while (ahead != null && belongsWith(ahead, group));
            if (group.stream().allMatch(row -> row.claim() instanceof RowContent.StillThere)) {
                group.clear();
            }
        }
        return group;
    }

    private boolean belongsWith(IncomingRow row, List<IncomingRow> group) {
        IncomingRow last = group.get(group.size() - 1);
        boolean sameKey = row.key().equals(last.key()) && !row.key().equals(IncomingRow.NO_KEY);
        return row.owner().equals(last.owner())
                && group.size() < (sameKey || RekeyedRows.KINDS.contains(kind) ? LARGEST_GROUP : USUAL_GROUP);
    }

    private @Nullable IncomingRow read(BufferedReader lines) throws IOException {
        String line = lines.readLine();
        if (line == null) {
            return null;
        }
        String[] parts = line.split("\t", 5);
        return new IncomingRow(
                parts[0],
                parts[1],
                files.get(Integer.parseInt(parts[2])),
                Long.parseLong(parts[3]),
                RowContent.decode(parts[4]));
    }

    void close() throws IOException {
        if (sorted != null) {
            // The folder is about to be emptied. A failure is for whoever wanted the rows.
            sorted.handle((file, failure) -> file).join();
        }
        if (reader != null) {
            reader.close();
        }
    }
}
