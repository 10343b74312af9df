package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Rule 1. Every złoty that the bank or the till received is in the books once: with its customer, in suspense, or where a clerk put it. */
public final class MoneyCountsOnce implements Rule {
    @Override
    public int number() {
        return 1;
    }

    @Override
    public void check(Scene scene) {
        new Reckoning(scene);
        List<String> after = scene.books.export("cash").show("cash_after");
        assertThat(new BigDecimal(after.isEmpty() ? "0" : after.get(after.size() - 1)))
                .as("the cash that the last voucher leaves in the till")
                .isEqualByComparingTo(scene.part(Cashbook.class).cash());
        scene.town.contracts.forEach(contract -> requirePassedOnRightly(scene, contract));
        requireOnceOnEveryDay(scene);
    }

    /** Only to a payer that the account has had, and all of it if the account has never had an invoice to pay. */
    private static void requirePassedOnRightly(Scene scene, Contract contract) {
        Csv moves = scene.books.export("journal").where("kind", "to_payer").where("role", "receivables");
        List<String> accounts = moves.show("account");
        List<String> payers =
                contract.payers.values().stream().map(payer -> payer.account).toList();
        for (int i = 0; i < accounts.size(); i += 2) {
            if (accounts.get(i).equals(contract.account)) {
                assertThat(accounts.get(i + 1))
                        .as("whom the money of %s is passed on to", contract)
                        .isIn(payers);
            }
        }
        if (contract.payers.size() == 1 && !payers.contains(contract.account)) {
            assertThat(scene.books.balance(contract.account))
                    .as("the balance of %s, whose payer gets the invoices", contract)
                    .isNotNegative();
        }
    }

    /** What is booked later must not leave a payment counting twice, or not at all, on the open days in between. */
    private static void requireOnceOnEveryDay(Scene scene) {
        String firstOpen =
                scene.part(Cashbook.class).closed.plusMonths(1).atDay(1).toString();
        Map<String, SortedMap<String, BigDecimal>> payments = new TreeMap<>();
        scene.books.export("journal").where("role", "bank").rows().stream()
                .filter(leg ->
                        !leg.get("reference").isEmpty() && leg.get("date").compareTo(firstOpen) >= 0)
                .forEach(leg -> payments.computeIfAbsent(leg.get("reference"), any -> new TreeMap<>())
                        .merge(leg.get("date"), Reckoning.debit(leg), BigDecimal::add));
        payments.forEach((id, days) -> Broken.unless(
                days.values().stream().filter(change -> change.signum() != 0).count() <= 1,
                1,
                "The payment %s changes the bank's ledger account on several days: %s",
                id,
                days));
    }
}
