package pl.zdroj.receivables.matching;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Address;

/** Compares a payer, as a bank gives them, with a customer. */
public final class Names {
    /** Words that many share. */
    private static final Set<String> COMMON = Set.of(
            "spolka", "ograniczona", "odpowiedzialnoscia", "firma", "ulica", "pan", "pani", "phu", "ppuh", "fhu");

    private static final int SHORTEST = 3;

    private Names() {}

    public static Set<String> words(String text) {
        return parts(text).stream()
                .filter(word -> word.length() >= SHORTEST && StringUtils.isAlpha(word) && !COMMON.contains(word))
                .collect(toSet());
    }

    /** Whether the sender has all of the customer's name, with any number in it, as in "Szkoła Podstawowa nr 2". */
    static boolean isSentBy(Payment payment, Address customer) {
        Set<String> sender = Set.copyOf(parts(payment.payer()));
        return !words(customer.name()).isEmpty()
                && sender.containsAll(words(customer.name()))
                && parts(customer.name()).stream()
                        .filter(StringUtils::isNumeric)
                        .allMatch(sender::contains);
    }

    static List<String> parts(String text) {
        return List.of(StringUtils.split(Vocabulary.fold(text), '_'));
    }

    /** The words of the payer and of the title, since either may name the customer. */
    public static Set<String> wordsOf(Payment payment) {
        return words(payment.payer() + " " + payment.title());
    }

    /** Two words of the name, since a first name says little; or one of it and the street, as a spouse's transfer has. */
    public static boolean areAlike(Set<String> payer, Address customer) {
        Set<String> name = words(customer.name());
        long shared = name.stream().filter(payer::contains).count();
        return shared >= 2
                || (shared == 1
                        && (name.size() == 1
                                || words(customer.street()).stream().anyMatch(payer::contains)));
    }
}
