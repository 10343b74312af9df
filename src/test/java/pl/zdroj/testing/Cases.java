package pl.zdroj.testing;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.FileNames;

/** The invented utilities in src/test/resources/cases, each with its right results. */
public final class Cases {
    private static final Path ROOT = Path.of("src/test/resources/cases");

    private Cases() {}

    public static List<String> names() {
        return FileNames.list(ROOT).stream().map(FileNames::name).toList();
    }

    public static Utility layOut(String name, Path folder) {
        Disk.copy(Path.of("input/tariffs"), folder.resolve("tariffs"));
        Disk.copy(ROOT.resolve(name), folder);
        return new Utility(folder);
    }

    public static void runAndCompare(Utility utility) {
        Disk.text(utility.folder.resolve("runs.txt")).lines().forEach(utility::run);
        Path expected = utility.folder.resolve("expected");
        Csv ledger = utility.all("ledger");
        String[] invoice = {"account", "period_start", "period_end", "issued", "net", "vat", "gross"};
        assertThat(plain(ledger, invoice))
                .containsExactlyElementsOf(plain(Csv.of(expected.resolve("invoices.csv")), invoice));

        Map<String, String> periodEnds =
                ledger.rows().stream().collect(toMap(row -> row.get("number"), row -> row.get("period_end")));
        Csv lines = utility.all("ledger-lines");
        lines.rows().forEach(line -> line.put("period_end", periodEnds.get(line.get("number"))));
        String[] line = {"account", "period_end", "kind", "group", "quantity", "unit_price", "net"};
        assertThat(plain(lines, line)).containsExactlyElementsOf(plain(Csv.of(expected.resolve("lines.csv")), line));

        Csv held = Csv.of(expected.resolve("held.csv"));
        assertThat(utility.last("held").show("account")).containsExactlyInAnyOrderElementsOf(held.show("account"));
        utility.last("held")
                .rows()
                .forEach(hold -> assertThat(hold.get("reason"))
                        .matches(held.where("account", hold.get("account")).only("reason")));

        ledger.show("number").stream()
                .collect(groupingBy(number -> StringUtils.substringBeforeLast(number, "/")))
                .forEach((series, numbers) -> assertThat(numbers)
                        .isEqualTo(IntStream.rangeClosed(1, numbers.size())
                                .mapToObj(n -> series + "/" + n)
                                .toList()));
        utility.command("verify").succeeded();
    }

    /** Sorted, and with no trailing zeros after a decimal point. */
    private static List<String> plain(Csv table, String... columns) {
        return table.show(columns).stream()
                .map(row -> row.replaceAll("(?:(\\.[0-9]*[1-9])|\\.)0*(?= |$)", "$1"))
                .sorted()
                .toList();
    }
}
