package pl.zdroj.register.bank;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.model.Payment;

/** The ids of what banks list, such as B20261105-3f9a0c41d2e7. They must never change, or stored payments would come again. */
public final class BankIds {
    private static final int DIGEST = 12;
    private static final int LENGTH = "B20261105-".length() + DIGEST;

    private BankIds() {}

    static String of(char letter, LocalDate date, String identity) {
        return letter + date.format(DateTimeFormatter.BASIC_ISO_DATE) + "-" + digest(identity);
    }

    /** For a payment whose id a like one on another list has taken. */
    public static String further(String id, Payment payment) {
        return id + "-" + payment.list();
    }

    /** For one that must not be known by its id for the payment that an earlier release stored under it. */
    public static String unrelated(String id, Payment payment) {
        return of('B', payment.date(), further(id, payment));
    }

    /** If not, its id rests on its words, which a like payment has too. */
    public static boolean restsOnReference(Payment payment) {
        return payment.listing() != null
                && payment.listing().references().stream().limit(1).anyMatch(Statement::identifies);
    }

    /** The id that it would have had if it had come first. */
    static String first(String id) {
        return StringUtils.left(id, LENGTH);
    }

    /** For a sum of payments that no one list has. */
    public static String ofSum(Payment sum) {
        return sumsOf(sum.date()) + digest(sum.amount().zloty().toPlainString());
    }

    /** How the ids of a day's such sums begin. */
    public static String sumsOf(LocalDate day) {
        return "S" + day.format(DateTimeFormatter.BASIC_ISO_DATE) + "-";
    }

    static String digest(String text) {
        return DigestUtils.sha256Hex(text).substring(0, DIGEST);
    }
}
