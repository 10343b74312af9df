package pl.zdroj.register.imports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.HeaderLayout;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.formats.InputKind;

/** A file's columns that look like slips for ones that it lacks. A row with a value there would be billed as if it had none. */
final class MisspeltColumns {
    /** Any two letters are a slip away from "to" or "od". */
    private static final int SHORTEST = 3;

    private record Slip(String name, String title, Column meant) {}

    private final List<Slip> slips = new ArrayList<>();

    /** @param facts the columns that tariffs ask about */
    MisspeltColumns(InputKind kind, HeaderLayout layout, Collection<String> facts) {
        layout.others()
                .forEach((name, title) -> kind.columns().stream()
                        .filter(column -> name.length() >= SHORTEST
                                && !facts.contains(name)
                                && column.isOptional()
                                && !layout.titles().containsKey(column.name())
                                && kind.format().column(column.name()).isBilled()
                                && isSlipFor(name, column))
                        .findFirst()
                        .ifPresent(column -> slips.add(new Slip(name, title, column))));
    }

    private static boolean isSlipFor(String name, Column column) {
        Text spelt = Spelling.column(column.name());
        return Vocabulary.nearest(name, List.of(spelt.english(), spelt.polish()))
                .isPresent();
    }

    /** @throws BadCell if the row has a value in one of them that would suit the column that was meant */
    void requireNoneIn(Row row) {
        for (Slip slip : slips) {
            String value = row.extras().get(slip.name());
            if (value != null && suits(slip.meant(), value)) {
                throw new BadCell(
                        slip.title(),
                        Text.of(
                                "doubt.misspelt_column",
                                value,
                                Spelling.column(slip.meant().name())));
            }
        }
    }

    private static boolean suits(Column column, String value) {
        return column.name().equals("status")
                ? Set.of("void", "faulty", "agreed", "estimated").contains(Vocabulary.word(value))
                : !(column.holdsDates() || column.holdsNumbers()) || !(column.typed(value) instanceof String);
    }
}
