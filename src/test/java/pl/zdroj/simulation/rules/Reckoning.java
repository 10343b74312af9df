package pl.zdroj.simulation.rules;

import static java.util.stream.Collectors.toSet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Sets the money that has truly moved beside the journal and the list of suspense. */
public final class Reckoning {
    private static final Set<String> MONEY =
            Set.of("bank", "cash", "cards", "transit", "other", "suspense", "write_offs", "opening");

    /** The list of suspense. */
    public final List<Row> rows = new ArrayList<>();

    private final Scene scene;
    private final Csv journal;
    private final List<Remittance> told;

    /** Those that are known not to be with their owners. */
    private final Set<Remittance> astray = new HashSet<>();

    /** For each account, the credit that it should have less the one that it has. */
    private final Map<String, BigDecimal> lacking = new TreeMap<>();

    /** @param repeat whether its money is in the books already, so that it must never be booked */
    public record Row(String id, BigDecimal left, Remittance shows, boolean suspected, boolean repeat) {}

    /** @throws Broken if they do not agree */
    public Reckoning(Scene scene) {
        this.scene = scene;
        journal = scene.books.export("journal");
        told = scene.part(Bank.class).told();
        scene.part(Cashbook.class).items.forEach(item -> expect(item.via(), item.account(), item.amount()));
        told.forEach(this::expectAsDecided);
        subtractJournal();
        List<Map<String, String>> suspected = new ArrayList<>();
        for (Map<String, String> row : scene.books.export("suspense").rows()) {
            if (isSuspected(row.get("id"))) {
                suspected.add(row);
            } else {
                expectInSuspense(row);
            }
        }
        // Of two that would do, the one that fewer files have is the payment with no other trace.
        suspected.sort(Comparator.comparing(row -> filesWith(shownBy(row).get(0))));
        Broken.unless(
                explainedBy(suspected),
                1,
                "Against the money that has moved, these accounts lack so much credit (a minus is too much): %s",
                lacking);
    }

    private void expect(String via, String account, BigDecimal amount) {
        lack(account, amount);
        lack(via, amount.negate());
    }

    private void lack(String account, BigDecimal amount) {
        lacking.merge(account, amount, BigDecimal::add);
        lacking.values().removeIf(sum -> sum.signum() == 0);
    }

    private void expectAsDecided(Remittance payment) {
        payment.owners.forEach((owner, amount) -> expect(Cashbook.BANK, owner, amount));
        payment.decision.ifPresent(decision -> {
            takeFromOwners(payment);
            expect(Cashbook.BANK, decision.account(), decision.amount());
            expect(Cashbook.BANK, Cashbook.SUSPENSE, payment.amount.subtract(decision.amount()));
        });
    }

    private void takeFromOwners(Remittance payment) {
        astray.add(payment);
        payment.owners.forEach((owner, amount) -> expect(Cashbook.BANK, owner, amount.negate()));
    }

    /** Without what is only passed on to a payer. */
    private void subtractJournal() {
        Set<String> passedOn = Set.copyOf(journal.where("kind", "to_payer").show("entry"));
        Set<String> entries = journal.rows().stream()
                .filter(leg -> MONEY.contains(leg.get("role")))
                .filter(leg -> !passedOn.contains(leg.get("entry")) && !passedOn.contains(leg.get("reverses")))
                .map(leg -> leg.get("entry"))
                .collect(toSet());
        journal.rows().stream()
                .filter(leg -> entries.contains(leg.get("entry")))
                .forEach(leg -> lack(
                        leg.get(leg.get("role").equals("receivables") ? "account" : "ledger_account"), debit(leg)));
    }

    /** Negative for a credit. */
    static BigDecimal debit(Map<String, String> leg) {
        return new BigDecimal(leg.get("debit")).subtract(new BigDecimal(leg.get("credit")));
    }

    /** One that has money on the suspense account is not, which saves opening its page. */
    private boolean isSuspected(String id) {
        Csv legs = journal.where("reference", id).where("role", "suspense");
        return legs.sum("debit").compareTo(legs.sum("credit")) == 0
                && scene.books.page("/payments/one", "id", id).offered("real").isPresent();
    }

    private void expectInSuspense(Map<String, String> row) {
        Remittance line = told.stream()
                .filter(payment -> payment.decision
                        .filter(decision -> decision.id().equals(row.get("id")))
                        .isPresent())
                .findFirst()
                .or(() -> shownBy(row).stream().filter(this::mayBeWithOwners).findFirst())
                .orElseThrow(
                        () -> new Broken(1, "Suspense holds money that never came, or holds it twice: " + row, null));
        BigDecimal rest = line.amount.subtract(
                line.decision.map(Remittance.Decision::amount).orElse(BigDecimal.ZERO));
        Broken.unless(
                rest.equals(new BigDecimal(row.get("amount"))), 1, "Of %s, %s zł should wait: %s", line, rest, row);
        if (line.decision.isEmpty()) {
            line.payments().forEach(this::takeFromOwners);
            expect(Cashbook.BANK, Cashbook.SUSPENSE, rest);
        }
        rows.add(new Row(row.get("id"), rest, line, false, false));
    }

    private boolean mayBeWithOwners(Remittance line) {
        return Collections.disjoint(astray, line.payments());
    }

    private long filesWith(Remittance line) {
        return scene.part(Bank.class).files.values().stream()
                .filter(file -> file.contains(line))
                .count();
    }

    /** Several may read alike. */
    private List<Remittance> shownBy(Map<String, String> row) {
        List<Remittance> alike = scene.part(Bank.class).files.values().stream()
                .flatMap(List::stream)
                .distinct()
                .filter(line -> line.noteId().equals(row.get("id"))
                        || (line.day.toString().equals(row.get("date"))
                                && line.amount.equals(new BigDecimal(row.get("amount")))
                                && line.sender.name().equals(row.get("payer"))
                                && StringUtils.deleteWhitespace(line.title)
                                        .equals(StringUtils.deleteWhitespace(row.get("title")))))
                .toList();
        Broken.unless(!alike.isEmpty(), 1, "Suspense lists what no file has: %s", row);
        return alike;
    }

    /** A suspected repeat may be a payment's only trace. Looks for those that are, since just their money is lacking. */
    private boolean explainedBy(List<Map<String, String>> suspected) {
        if (suspected.isEmpty()) {
            return lacking.isEmpty();
        }
        Map<String, String> row = suspected.get(0);
        List<Map<String, String>> others = suspected.subList(1, suspected.size());
        List<Remittance> alike = shownBy(row);
        Optional<Remittance> unbooked = alike.stream()
                .filter(line -> mayBeWithOwners(line) && !line.owners.isEmpty())
                .filter(line -> lacking.keySet().containsAll(line.owners.keySet()))
                .findFirst();
        if (unbooked.isPresent()) {
            Remittance line = unbooked.get();
            line.payments().forEach(this::takeFromOwners);
            if (explainedBy(others)) {
                return rows.add(new Row(row.get("id"), line.amount, line, true, false));
            }
            line.payments().forEach(astray::remove);
            line.owners.forEach((owner, amount) -> expect(Cashbook.BANK, owner, amount));
        }
        return explainedBy(others) && rows.add(new Row(row.get("id"), alike.get(0).amount, alike.get(0), true, true));
    }
}
