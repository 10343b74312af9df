package pl.zdroj.simulation.rules;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Books;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Of rule 3: a closed month's journal, VAT register and reconciled figures never change. */
public final class ClosedMonthsStay implements Rule {
    private final Map<YearMonth, List<String>> reconciled = new TreeMap<>();
    private YearMonth closed = new Cashbook().closed;
    private List<String> books = List.of();

    @Override
    public int number() {
        return 3;
    }

    @Override
    public void check(Scene scene) {
        Books.requireSame(books, books(scene), 3, "The months through " + closed + " were closed");
        if (reconciled.containsKey(closed)) {
            requireReconciledAsBefore(scene, closed);
        }
        while (closed.isBefore(scene.part(Cashbook.class).closed)) {
            closed = closed.plusMonths(1);
            books = books(scene);
            reconciled.put(closed, reconciliation(scene, closed));
        }
    }

    @Override
    public void audit(Scene scene) {
        reconciled.keySet().forEach(month -> requireReconciledAsBefore(scene, month));
    }

    private void requireReconciledAsBefore(Scene scene, YearMonth month) {
        Books.requireSame(reconciled.get(month), reconciliation(scene, month), 3, month + " was reconciled and closed");
    }

    /** A document may get its KSeF number later, and with it its JPK's month. */
    private List<String> books(Scene scene) {
        String last = closed.atEndOfMonth().toString();
        Csv sales = scene.books.export("vat", Town.FIRST_DAY.minusYears(1), closed.atEndOfMonth());
        return Stream.concat(
                        scene.books.export("journal").rows().stream()
                                .filter(leg -> leg.get("date").compareTo(last) <= 0)
                                .map(Object::toString),
                        sales.show("number", "issued", "account", "name", "nip", "vat_rate", "net", "vat").stream())
                .toList();
    }

    private static List<String> reconciliation(Scene scene, YearMonth month) {
        return scene.books.export("reconciliation", month.atDay(1), month.atEndOfMonth()).rows().stream()
                .filter(row -> !row.get("journal").isEmpty())
                .map(row -> row.get("check") + " " + row.get("journal"))
                .toList();
    }
}
