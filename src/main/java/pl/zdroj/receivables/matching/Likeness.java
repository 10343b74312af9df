package pl.zdroj.receivables.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Money;

/** How well a customer fits a payment that names nobody. */
public record Likeness(boolean name, boolean address, boolean amount) {
    static Likeness of(Payment payment, Money left, Address customer, List<Debt> debts) {
        Set<String> said = Names.wordsOf(payment);
        String street = Vocabulary.fold(customer.street()).replaceFirst("^(?:ul|ulica|al|os|pl)_", "");
        List<Debt> open =
                debts.stream().filter(debt -> debt.open().signum() > 0).toList();
        return new Likeness(
                Names.areAlike(said, customer),
                !street.isEmpty()
                        && ("_" + Vocabulary.fold(payment.payer() + " " + payment.title()) + "_")
                                .contains("_" + street + "_"),
                Money.sum(open, Debt::open).equals(left)
                        || open.stream().anyMatch(debt -> debt.open().equals(left)));
    }

    int score() {
        return (name ? 2 : 0) + (address ? 2 : 0) + (amount ? 1 : 0);
    }

    public Text inWords() {
        List<Text> reasons = new ArrayList<>();
        if (name) {
            reasons.add(Text.of("likely.name"));
        }
        if (address) {
            reasons.add(Text.of("likely.address"));
        }
        if (amount) {
            reasons.add(Text.of("likely.amount"));
        }
        return Text.join(", ", reasons);
    }
}
