package pl.zdroj.register.edits.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputColumn;
import pl.zdroj.register.formats.InputKind;

/** Shows rows of the register. */
public final class RowTable {
    private RowTable() {}

    /** Rows of the register, with those of the columns, and of the kept ones, that any of them fills. */
    public static TableOf<RegisterRow> of(InputKind kind, List<RegisterRow> rows, List<String> columns, String back) {
        TableOf<RegisterRow> table = new TableOf<>(kind.code(), rows);
        Stream<String> kept =
                kind.format().definitions().stream().filter(InputColumn::isKept).map(InputColumn::name);
        Stream.concat(columns.stream(), kept)
                .distinct()
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .forEach(column -> table.column(
                        CellWords.labelKey(kind, column),
                        row -> kind.format().column(column).isInWords()
                                ? CellWords.value(kind, column, row.cell(column))
                                : CellWords.typed(kind, column, row.cell(column))));
        return table.buttons(row -> {
            List<TableCell> buttons = new ArrayList<>(List.of(new Cells.Change(
                    new Link(RowPages.address(kind, row.owner(), row.key(), back), Text.of("button.edit")))));
            if (kind == InputKind.METERS
                    && row.cell("removed").isEmpty()
                    && row.cell("share_from").isEmpty()) {
                buttons.add(new Cells.Change(new Link(
                        Link.to("/accounts/exchange", "id", row.owner(), "meter", row.key()),
                        Text.of("button.exchange"))));
            }
            if (kind != InputKind.ACCOUNTS || rows.size() > 1) {
                buttons.add(new Cells.Act(
                        "/rows", "withdraw", Map.of("kind", kind.code(), "owner", row.owner(), "key", row.key())));
            }
            return buttons;
        });
    }
}
