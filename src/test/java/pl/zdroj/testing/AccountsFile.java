package pl.zdroj.testing;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes an accounts.csv whose rows differ from a plain household's only in the cells that a test names. */
public final class AccountsFile {
    private static final Map<String, String> PLAIN =
            cells("name=Anna Wróbel;street=ul. Łąkowa 1;postcode=00-901;city=Przykładowo;area=town;class=household;"
                    + "services=both;cycle=2;delivery=paper;start=2026-01-01");

    private AccountsFile() {}

    /** @param rows each an id and then cells, such as {@code "002;payer=P;cycle=1"} */
    public static Utility accounts(Utility utility, String... rows) {
        List<Map<String, String>> all = Stream.of(rows)
                .map(row -> {
                    Map<String, String> cells = new LinkedHashMap<>(PLAIN);
                    cells.putAll(cells("account=" + row));
                    return cells;
                })
                .toList();
        List<String> columns =
                all.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        Stream<String> lines = all.stream()
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .collect(joining(",")));
        return utility.write(
                "input/accounts.csv",
                Stream.concat(Stream.of(String.join(",", columns)), lines).toArray(String[]::new));
    }

    private static Map<String, String> cells(String text) {
        return Stream.of(text.split(";"))
                .map(cell -> cell.split("=", 2))
                .collect(toMap(cell -> cell[0], cell -> cell[1], (first, second) -> second, LinkedHashMap::new));
    }
}
