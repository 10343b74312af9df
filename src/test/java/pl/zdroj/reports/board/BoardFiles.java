package pl.zdroj.reports.board;

import static java.util.stream.Collectors.joining;
import static pl.zdroj.testing.AccountsFile.accounts;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Html;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/** Utilities to report on, and the page and workbook that a report leaves. */
abstract class BoardFiles {
    @TempDir
    Path folder;

    static Result figures(Utility utility, String command, String from, String to, String... more) {
        return utility.command(
                command,
                ArrayUtils.addAll(
                        more,
                        "--from",
                        from,
                        "--to",
                        to,
                        "--out",
                        utility.folder.resolve("out.html").toString()));
    }

    List<String> sheet(String name) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(folder.resolve("out.xlsx").toFile())) {
            return book.findSheet(name).orElseThrow().read().stream()
                    .skip(1)
                    .map(row -> row.stream()
                            .map(cell -> cell.getRawValue())
                            .collect(joining(" "))
                            .strip())
                    .toList();
        }
    }

    /** Anna uses 20 m³, and a firm that is the gmina's own 100. */
    Utility withAnInternalNote() {
        return accounts(Utility.small(folder), "001", "002;class=business;internal=yes")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append("input/readings.csv", "M2,2025-12-31,0", "M2,2026-02-28,100")
                .run("2026-03-02");
    }

    /** Anna uses 20 m³ in January and February 2026, and 30 a year later. The dairy uses 100 and 100. */
    Utility twoYears() {
        Utility utility = accounts(Utility.small(folder), "001", "002;name=<Mleczarnia>;class=industry;city=Wola")
                .append("input/meters.csv", "M2,002,main,2025-01-01")
                .append(
                        "input/readings.csv",
                        "M2,2025-12-31,0",
                        "M2,2026-02-28,100",
                        "M1,2026-12-31,220",
                        "M2,2026-12-31,600",
                        "M1,2027-02-28,250",
                        "M2,2027-02-28,700")
                .write("input/payments.csv", "id,date,account,amount", "P1,2026-03-10,001,356.40");
        utility.prepare(() -> utility.run("2026-03-02").run("2027-03-02"));
        return utility;
    }

    Html page() {
        return Html.of(Disk.text(folder.resolve("out.html")));
    }
}
