package pl.zdroj.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Finds a run's documents through its ledger, which tells them from other PDFs in the folder. */
final class Ledger {
    /** No invented name holds one, so no cell is quoted. */
    private static final String SEPARATOR = ";";

    private Ledger() {}

    static List<Long> pdfSizes(Path runFolder) throws IOException {
        try (BufferedReader ledger = Files.newBufferedReader(runFolder.resolve("ledger.csv"))) {
            int column = List.of(ledger.readLine().split(SEPARATOR)).indexOf("pdf");
            List<Long> sizes = new ArrayList<>();
            for (String row = ledger.readLine(); row != null; row = ledger.readLine()) {
                sizes.add(Files.size(runFolder.resolve(row.split(SEPARATOR)[column])));
            }
            return sizes;
        }
    }
}
