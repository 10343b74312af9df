package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.NaturalOrder;
import pl.zdroj.rating.bill.ItemPrice;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.Norms;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Tariffs;

/** Any row of the register, added, changed or withdrawn in a form. */
public record RowEdits(
        Books books,
        RulesInForce rulesInForce,
        RegisterRows registerRows,
        RegisterChange registerChange,
        Norms norms,
        Items items,
        Supplier<TariffFolders> tariffFolders) {

    /**
     * What a person has changed.
     *
     * @param seen what the form had shown in those cells
     */
    public record Changes(Map<String, String> cells, Map<String, String> seen) {

        private void requireStillAsSeen(RegisterRow row) {
            seen.forEach((column, text) -> {
                if (!CellWords.areSame(row.kind(), column, text, row.cell(column))) {
                    throw Refusal.of(
                            "edit.changed_since",
                            CellWords.label(row.kind(), column),
                            CellWords.value(row.kind(), column, row.cell(column)));
                }
            });
        }
    }

    /**
     * What the register's cells can refer to.
     *
     * @param facts the further columns of accounts that tariffs ask about
     */
    public record References(
            Tariffs tariffs, Set<String> facts, List<String> norms, Map<String, List<ItemPrice>> items) {}

    public References references() {
        Tariffs tariffs = tariffFolders.get().tariffs();
        Set<String> facts = factColumns(tariffs);
        return new References(
                tariffs,
                facts,
                norms.inForce().keySet().stream().sorted(NaturalOrder.TEXT).toList(),
                items.inForce());
    }

    /** The columns that accounts may have beyond the usual ones, because a tariff asks about them. */
    public static Set<String> factColumns(Tariffs tariffs) {
        Set<String> facts = new TreeSet<>(InputSource.factsOf(tariffs));
        facts.removeAll(List.of(Facts.BASIS, Facts.DEDUCTION));
        InputKind.ACCOUNTS.templateColumns().forEach(facts::remove);
        return facts;
    }

    public RegisterRow row(InputKind kind, String owner, String key) {
        return registerRows.at(kind, owner, key);
    }

    public Rows<RegisterRow> all(InputKind kind) {
        return registerRows.all(kind);
    }

    public Proposal add(InputKind kind, Map<String, String> cells) {
        return proposal(kind, () -> List.of(new Edit(kind, cells, true)));
    }

    /** If its key changes, the old row is withdrawn, so that the two never count together; but see {@link NewTerms}. */
    public Proposal change(InputKind kind, String owner, String key, Changes changes) {
        return proposal(kind, () -> {
            RegisterRow row = registerRows.at(kind, owner, key);
            changes.requireStillAsSeen(row);
            Map<String, String> cells = new TreeMap<>(row.cells());
            cells.putAll(changes.cells());
            Optional<List<Edit>> succession =
                    new NewTerms(row, cells).edits(rulesInForce.today().office());
            if (succession.isPresent()) {
                return succession.get();
            }
            boolean moves = kind.placeOf(cells)
                    .filter(place -> !place.equals(new Sql.Pair(owner, key)))
                    .isPresent();
            return moves
                    ? List.of(withdrawal(row), new Edit(kind, cells, true))
                    : List.of(new Edit(kind, cells, false));
        });
    }

    /**
     * Changes some cells of an account from a day on, and in any rows that are dated later.
     *
     * @param key of the row that the form showed
     * @param from none to mend that row itself
     */
    public Proposal changeAccount(String id, String key, @Nullable LocalDate from, Changes changes) {
        return proposal(InputKind.ACCOUNTS, () -> {
            changes.requireStillAsSeen(registerRows.at(InputKind.ACCOUNTS, id, key));
            return registerRows.accountEdits(id, from == null ? key : from.toString(), changes.cells());
        });
    }

    public Proposal withdraw(InputKind kind, String owner, String key) {
        return proposal(kind, () -> List.of(withdrawal(registerRows.at(kind, owner, key))));
    }

    private static Edit withdrawal(RegisterRow row) {
        Map<String, String> cells = new TreeMap<>(row.cells());
        cells.put("status", "void");
        return new Edit(row.kind(), cells, false);
    }

    private Proposal proposal(InputKind kind, Supplier<List<Edit>> plan) {
        return books.propose(by -> registerChange.make(by, "edit " + kind.code(), null, edits -> plan.get()));
    }

    /** With its first reading. */
    public Proposal addMeter(EverydayEdits.NewMeter meter) {
        return proposal(
                InputKind.METERS,
                () -> EverydayEdits.installed(meter, Map.of(), meter.cells().getOrDefault("installed", "")));
    }

    /** The columns that accounts may have beyond the usual ones. */
    public Set<String> factColumns() {
        return factColumns(tariffFolders.get().tariffs());
    }
}
