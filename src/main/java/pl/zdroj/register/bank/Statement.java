package pl.zdroj.register.bank;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Seam;

/** One statement as it is read. Its payments are held back until its balances have been seen to agree. */
final class Statement {
    static final int MOST_PAYMENTS = 200_000;

    private static final int LONGEST_TEXT = 512;
    /** A shorter one is a position in the statement, which differs from one export to the next. */
    private static final int SHORTEST_REFERENCE = 6;

    static final int LONGEST_REFERENCE = 70;
    private static final int MOST_ACCOUNTS = 10;
    private static final Pattern NO_REFERENCE = Pattern.compile("NONREF|NOTPROVIDED|0*");
    private static final Pattern ACCOUNT_NUMBER = Pattern.compile("(?<![0-9])[0-9]{2}(?: ?[0-9]{4}){6}(?![0-9])");

    private final Payment.Source source;
    private final long line;
    private final List<Listings.Found> payments = new ArrayList<>();
    private String kind = "";
    private String name = "";
    private String account = "";
    private @Nullable Money opening;
    private Money movements = Money.ZERO;
    private boolean closed;
    private boolean needsBalances = true;
    private @Nullable Text fault;
    private long faultLine;

    /**
     * @param numbers any text in which an individual account's number or a payer's id may stand
     * @param payersAccount any text in which the other side's bank account may stand
     */
    record Details(String payer, String title, List<String> numbers, String payersAccount, Wording wording) {
        Details(String payer, String title, String glued, List<String> numbers, String payersAccount) {
            this(payer, title, numbers, payersAccount, new Wording(payer, glued, numbers));
        }

        Details(String payer, String title, List<String> numbers, String payersAccount) {
            this(payer, title, title.replace(Seam.MARK, ""), numbers, payersAccount);
        }
    }

    /**
     * What the id of a payment with no reference rests on. A reader must always give the same for the same entry, however
     * much better it comes to read the details, or stored payments would be booked again.
     *
     * @param glued the title's fields with nothing between them
     */
    record Wording(String payer, String glued, List<String> numbers) {}

    /**
     * What the bank notes of a payment, besides its date.
     *
     * @param reference the one that its id rests on
     * @param others any further references of the bank's
     */
    record Marks(
            String reference,
            List<String> others,
            @Nullable LocalDate booked,
            @Nullable Batch batch) {
        List<String> references() {
            return Stream.concat(Stream.of(reference), others.stream())
                    .filter(Statement::isGiven)
                    .map(text -> StringUtils.left(text, LONGEST_REFERENCE))
                    .distinct()
                    .toList();
        }
    }

    /** An entry that has several payments among its details. */
    record Batch(int number, Money total, String reference) {}

    Statement(Payment.Source source, long line) {
        this.source = source;
        this.line = line;
    }

    void account(String number) {
        account = number;
    }

    /** @param which of its format's documents it is */
    void kind(String which) {
        kind = which;
    }

    /** @param number the bank's own for this statement */
    void named(String number) {
        name = StringUtils.left(number, LONGEST_REFERENCE);
    }

    void open(Money balance, String currency, long at) {
        if (!currency.equals("PLN")) {
            refuse(Text.of("bank.currency", currency), at);
        }
        // A further page must go on from where the last one closed.
        if (opening != null) {
            check(balance, at);
        } else {
            opening = balance;
        }
    }

    /** Whether its entries so far lead from one balance to the other. */
    boolean leads(Money from, Money to) {
        return from.plus(movements).equals(to);
    }

    void move(Money amount) {
        movements = movements.plus(amount);
    }

    /** For a report that lists payments, and need not have balances. */
    void dispenseWithBalances() {
        needsBalances = false;
    }

    /**
     * @param amount negative where money leaves the account
     * @param debit whether it is a debit or a debit's reversal, and not a credit or a credit's
     */
    void payment(long at, LocalDate date, Money amount, boolean debit, String reference, Details details) {
        payment(at, date, amount, debit, new Marks(reference, List.of(), null, null), details);
    }

    void payment(long at, LocalDate date, Money amount, boolean debit, Marks marks, Details details) {
        if (payments.size() == MOST_PAYMENTS) {
            refuse(Text.of("bank.too_many", MOST_PAYMENTS), at);
        } else if (amount.signum() != 0) {
            Payment payment = new Payment(
                    source,
                    date,
                    amount,
                    "",
                    brief(details.payer()),
                    brief(details.title()),
                    credited(details.numbers()),
                    ACCOUNT_NUMBER
                            .matcher(details.payersAccount())
                            .results()
                            .flatMap(found -> BankAccount.parse(found.group()).stream())
                            .map(BankAccount::digits)
                            .findFirst()
                            .orElse(null),
                    debit ? true : null,
                    null);
            Wording wording = details.wording();
            String words = StringUtils.deleteWhitespace(
                    brief(wording.payer()) + "|" + brief(wording.glued()) + credited(wording.numbers()));
            payments.add(new Listings.Found(
                    at,
                    String.join(
                            "|",
                            StringUtils.getDigits(account),
                            date.toString(),
                            amount.zloty().toPlainString(),
                            (identifies(marks.reference()) ? marks.reference() : words) + (debit ? "|debit" : "")),
                    payment,
                    marks,
                    movements));
        }
    }

    static boolean identifies(String reference) {
        return reference.length() >= SHORTEST_REFERENCE && isGiven(reference);
    }

    static boolean isGiven(String reference) {
        return !NO_REFERENCE.matcher(reference).matches();
    }

    private List<String> credited(List<String> texts) {
        return Stream.concat(texts.stream(), Stream.of(account))
                .flatMap(text -> text.matches("[0-9]{12}")
                        ? Stream.of(text)
                        : ACCOUNT_NUMBER
                                .matcher(text)
                                .results()
                                .map(found -> found.group().replace(" ", "")))
                .distinct()
                .limit(MOST_ACCOUNTS)
                .toList();
    }

    private static String brief(String text) {
        return StringUtils.left(Cell.clean(text), LONGEST_TEXT);
    }

    void check(Money stated, long at) {
        Money computed = requireNonNullElse(opening, Money.ZERO).plus(movements);
        if (opening != null && !computed.equals(stated)) {
            refuse(Text.of("bank.unbalanced", computed, stated, stated.minus(computed)), at);
        }
    }

    void close(Money balance, long at) {
        check(balance, at);
        closed = true;
    }

    void refuse(Text reason, long at) {
        if (fault == null) {
            fault = reason;
            faultLine = at;
        }
    }

    /** All of its payments, or else its first fault. */
    void handTo(Statements.Listener listener) {
        if (needsBalances && (opening == null || !closed)) {
            refuse(Text.of("bank.no_balances"), line);
        }
        if (fault != null) {
            listener.refused(fault, faultLine);
            return;
        }
        new Listings(kind, name, account, closed ? opening : null, payments).handTo(listener);
    }
}
