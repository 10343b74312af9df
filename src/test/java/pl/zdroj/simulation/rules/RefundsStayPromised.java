package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import pl.zdroj.simulation.model.Refunds;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Of rule 5: an accepted refund stays listed with its first deadline, and reserved, until it is paid or dropped. */
public final class RefundsStayPromised implements Rule {
    /** How many lines the journal had when each was accepted. */
    private final Map<Refunds.Request, Integer> accepted = new HashMap<>();

    @Override
    public int number() {
        return 5;
    }

    @Override
    public void check(Scene scene) {
        Map<String, Refunds.Request> waiting = scene.part(Refunds.class).waiting;
        assertThat(scene.books.export("refunds").where("state", "asked").show("account", "amount", "deadline"))
                .as("the refunds that wait, with their deadlines")
                .containsExactlyInAnyOrderElementsOf(waiting.entrySet().stream()
                        .map(one -> one.getKey() + " " + one.getValue().amount + " " + one.getValue().deadline)
                        .toList());
        waiting.forEach((account, request) -> {
            request.weakened = hasLostMoney(scene, account, request);
            if (!request.weakened) {
                assertThat(scene.books
                                .export("aging")
                                .where("account", account)
                                .sum("overpaid")
                                .abs())
                        .as("what is kept for the refund to %s", account)
                        .isGreaterThanOrEqualTo(request.amount);
            }
        });
    }

    /** All that was asked for. Once a payment has been taken back, it is what the card leaves of the overpayment. */
    static BigDecimal reserved(Scene scene, String account) {
        Refunds.Request request = scene.part(Refunds.class).waiting.get(account);
        if (request == null || !request.weakened) {
            return request == null ? BigDecimal.ZERO : request.amount;
        }
        BigDecimal overpaid = scene.books
                .export("aging")
                .where("account", account)
                .sum("overpaid")
                .abs();
        boolean owes = scene.books.balance(account).add(overpaid).signum() > 0;
        Page card = scene.books.page("/accounts/one", "id", account);
        return overpaid.subtract(
                owes
                        ? BigDecimal.ZERO
                        : Page.amount(card.texts(".tiles dd").get(0)).abs());
    }

    /** A later debt must not touch the reserve, but a payment that is taken back does. */
    private boolean hasLostMoney(Scene scene, String account, Refunds.Request request) {
        Csv legs = scene.books.export("journal").where("role", "receivables").where("account", account);
        return legs.rows().stream()
                .skip(accepted.computeIfAbsent(request, any -> legs.rows().size()))
                .anyMatch(leg -> Set.of("reversal", "assignment").contains(leg.get("kind"))
                        && Reckoning.debit(leg).signum() > 0);
    }
}
