package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Scene;

/** What customers owe and have overpaid, as they would be told at the counter. */
final class Purse {
    private Purse() {}

    /** Whoever lives at the fourth house hardly ever pays, and others stop for a time. */
    static boolean isDebtor(Scene scene, Contract customer) {
        return customer.person.paysNothing || customer.house == scene.town.houses.get(3);
    }

    /** Less what they have paid that the office has yet to hear of. */
    static BigDecimal owed(Scene scene, Contract customer) {
        return scene.books
                .balance(customer.account)
                .add(overpaid(scene, customer))
                .subtract(scene.part(Bank.class).underWay(customer.account));
    }

    /** With what is reserved for a refund. */
    static BigDecimal overpaid(Scene scene, Contract customer) {
        return scene.books
                .export("aging")
                .where("account", customer.account)
                .sum("overpaid")
                .abs();
    }

    /** The account's invoices, oldest first. */
    static List<Map<String, String>> invoices(Scene scene, Contract customer) {
        return scene.books
                .export("documents")
                .where("account", customer.account)
                .where("type", "invoice")
                .rows();
    }

    static Optional<Map<String, String>> lastInvoice(Scene scene, Contract customer) {
        return invoices(scene, customer).stream().reduce((earlier, later) -> later);
    }

    /** Somebody who pays: of this house if it can be, be it a former owner who still owes. */
    static Contract payer(Scene scene) {
        return scene.customer(one -> one.house == scene.house
                        && !isDebtor(scene, one)
                        && owed(scene, one).signum() > 0)
                .or(() -> scene.customer(one -> !isDebtor(scene, one) && !one.first.isAfter(scene.today)))
                .orElseGet(scene::customer);
    }

    /** Mostly what they owe, and else a part of it, a round sum, or something on account. */
    static BigDecimal usualAmount(Scene scene, Contract customer) {
        BigDecimal owed = owed(scene, customer);
        if (owed.signum() <= 0) {
            return scene.oneIn(3) ? new BigDecimal("50.00") : scene.zloty(20, 120);
        }
        return switch (scene.between(1, 6)) {
            case 1 -> part(scene, owed);
            case 2 -> owed.setScale(-2, RoundingMode.UP).setScale(2);
            default -> owed;
        };
    }

    /** Some of it, and at least a grosz. */
    static BigDecimal part(Scene scene, BigDecimal whole) {
        return whole.multiply(BigDecimal.valueOf(scene.between(100, 900), 3)).setScale(2, RoundingMode.UP);
    }

    /** The account's entries and the forms for them. */
    static Page card(Scene scene, String account) {
        return scene.staff.open("/accounts/one", "id", account, "tab", "ledger");
    }

    /** The number of the account's latest entry of a kind. */
    static String lastEntry(Scene scene, String account, String kind) {
        List<String> entries = scene.books
                .export("journal")
                .where("account", account)
                .where("kind", kind)
                .show("entry");
        Broken.unless(!entries.isEmpty(), 1, "The journal has no %s for %s", kind, account);
        return entries.get(entries.size() - 1);
    }

    static void reverse(Scene scene, Cashbook.Item item) {
        Optional<Form> form = card(scene, item.account()).offered("reverse", "entry", item.number());
        (form.isEmpty() || scene.atTerminal()
                        ? scene.staff.command("reverse", "--entry", item.number(), "--reason", "Pomyłka")
                        : scene.staff.submit(form.get()))
                .required();
        scene.part(Cashbook.class).items.remove(item);
    }
}
