package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;

/** Money that came to the utility's bank account, or left it. */
public final class Remittance {
    public final int number;
    public final LocalDate day;

    /** Negative for a debit. */
    public final BigDecimal amount;

    public final Sender sender;
    public final String title;

    /** Whose it truly is, by customer's account or ledger account. Nobody's, if it is to make no entry. */
    public final Map<String, BigDecimal> owners;

    /** The payments that the bank has added up, if this is a batch's total. */
    public final List<Remittance> parts = new ArrayList<>();

    /** The individual account that it was paid to. */
    public String credited = "";

    /** What a clerk has done with it, for as long as that is not yet the whole truth. */
    public Optional<Decision> decision = Optional.empty();

    /** As the bank names the other side. */
    public record Sender(String name, String bankAccount) {
        public static final Sender NOBODY = new Sender("", "");

        public static Sender of(Contract contract) {
            return of(contract.person.name, Integer.parseInt(contract.account));
        }

        public static Sender of(String name, int number) {
            String digits = "10201055%016d".formatted(7_340_000_000L + number);
            int rest = new BigInteger(digits + "252100")
                    .mod(BigInteger.valueOf(97))
                    .intValue();
            return new Sender(
                    StringUtils.stripAccents(name).toUpperCase(Locale.ROOT), "%02d%s".formatted(98 - rest, digits));
        }
    }

    /** That much of the payment with that id was put on that account. Any rest waits. */
    public record Decision(String id, String account, BigDecimal amount) {}

    Remittance(
            int number, LocalDate day, Sender sender, String title, BigDecimal amount, Map<String, BigDecimal> owners) {
        this.number = number;
        this.day = day;
        this.sender = sender;
        this.title = title;
        this.amount = amount;
        this.owners = new TreeMap<>(owners);
    }

    /** Its parts, or else itself. */
    public List<Remittance> payments() {
        return parts.isEmpty() ? List.of(this) : parts;
    }

    /** Its id in the office's own table. */
    public String noteId() {
        return "K" + number;
    }

    @Override
    public String toString() {
        return "%s zł of %s (%s: \"%s\")".formatted(amount, day, sender.name(), title);
    }
}
