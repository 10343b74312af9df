package pl.zdroj.register.bank;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Lines;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/**
 * MT940 as Polish banks write it. SWIFT libraries stop at the fields, and the work lies in the banks' code pages,
 * framing and subfields.
 */
final class Mt940 {
    private static final Pattern TAG = Pattern.compile("(?:.*\\{4:)?:([0-9]{2}[A-Z]?|NS):(.*)");
    private static final Pattern FRAMING =
            Pattern.compile("[\\x01-\\x03\\x1a]|^-[}\\x03]?\\s*$|^-}.*|^\\{[12]:.*\\{4:$");
    private static final String AMOUNT = "([0-9]{1,15},[0-9]{0,2})";
    private static final Pattern BALANCE = Pattern.compile("([CD])[0-9]{6}([A-Z]{3})" + AMOUNT);
    private static final Pattern MOVEMENT =
            Pattern.compile("([0-9]{6})([0-9 ]{4})?(R?[CD])[A-Z]?" + AMOUNT + "(?![0-9])(.*)");
    private static final int LONGEST_FIELD = 10_000;
    private static final int MOST_DESCRIPTIONS = 100;

    private final Statements.Listener listener;
    private @Nullable Statement statement;
    private @Nullable Movement pending;
    private boolean any;

    /** One whose description is still being read. */
    private record Movement(
            long line, LocalDate date, Money amount, boolean debit, Statement.Marks marks, List<String> descriptions) {}

    private Mt940(Statements.Listener listener) {
        this.listener = listener;
    }

    static void read(Lines lines, Statements.Listener listener) throws IOException {
        Mt940 reader = new Mt940(listener);
        String tag = "";
        long start = 0;
        StringBuilder value = new StringBuilder();
        try (lines) {
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                String text = FRAMING.matcher(line.text()).replaceAll("");
                Matcher tagged = TAG.matcher(text);
                if (tagged.matches()) {
                    reader.field(tag, value.toString(), start);
                    tag = tagged.group(1);
                    start = line.number();
                    value = new StringBuilder(tagged.group(2));
                } else if (value.length() < LONGEST_FIELD) {
                    value.append('\n').append(text);
                }
            }
        }
        reader.field(tag, value.toString(), start);
        reader.end();
        if (!reader.any) {
            listener.refused(Text.of("bank.not_a_statement"), 1);
        }
    }

    private void field(String tag, String value, long line) {
        String first = StringUtils.substringBefore(value, "\n").strip();
        if (tag.equals("86") || tag.equals("NS")) {
            Optional.ofNullable(pending)
                    .filter(open -> open.descriptions().size() < MOST_DESCRIPTIONS)
                    .ifPresent(open -> open.descriptions().add(value));
            return;
        }
        passMovementOn();
        switch (tag) {
            case "25" -> statement(line).account(first);
            case "28", "28C" -> statement(line).named(first);
            case "60F", "60M", "62F", "62M" -> balance(tag, first, line);
            case "61" -> movement(first, line);
            default -> {}
        }
    }

    private Statement statement(long line) {
        if (statement == null) {
            statement = new Statement(Payment.Source.MT940, line);
            any = true;
        }
        return statement;
    }

    private void balance(String tag, String text, long line) {
        Matcher parts = BALANCE.matcher(text);
        if (!parts.matches()) {
            statement(line).refuse(Text.of("bank.bad_field", tag), line);
            return;
        }
        Money balance = signed(parts.group(3), parts.group(1).equals("C"));
        switch (tag) {
            case "62M" -> statement(line).check(balance, line);
            case "62F" -> {
                statement(line).close(balance, line);
                end();
            }
            default -> statement(line).open(balance, parts.group(2), line);
        }
    }

    private void movement(String text, long line) {
        Matcher parts = MOVEMENT.matcher(text);
        Optional<LocalDate> date = parts.matches() ? Dates.parse("20" + parts.group(1)) : Optional.empty();
        if (date.isEmpty()) {
            statement(line).refuse(Text.of("bank.bad_field", "61"), line);
            return;
        }
        String mark = parts.group(3);
        Money amount = signed(parts.group(4), mark.equals("C") || mark.equals("RD"));
        statement(line).move(amount);
        pending = new Movement(
                line,
                date.get(),
                amount,
                mark.endsWith("D"),
                new Statement.Marks(
                        StringUtils.substringAfter(parts.group(5), "//").strip(),
                        List.of(),
                        bookingDay(date.get(), parts.group(2)),
                        null),
                new ArrayList<>());
    }

    /** It is given without its year, which may be the next or the last. */
    private static @Nullable LocalDate bookingDay(LocalDate date, @Nullable String monthAndDay) {
        return Stream.of(0, 1, -1)
                .flatMap(years ->
                        Dates.parse((date.getYear() + years) + StringUtils.defaultString(monthAndDay)).stream())
                .min(Comparator.comparingLong(day -> Math.abs(day.toEpochDay() - date.toEpochDay())))
                .orElse(null);
    }

    private static Money signed(String digits, boolean positive) {
        Money amount = new Money(new BigDecimal(digits.replace(',', '.') + "0"));
        return positive ? amount : amount.negated();
    }

    private void passMovementOn() {
        if (pending != null) {
            statement(pending.line())
                    .payment(
                            pending.line(),
                            pending.date(),
                            pending.amount(),
                            pending.debit(),
                            pending.marks(),
                            Subfields.of(String.join(" ", pending.descriptions()), pending.debit()));
        }
        pending = null;
    }

    private void end() {
        passMovementOn();
        Optional.ofNullable(statement).ifPresent(whole -> whole.handTo(listener));
        statement = null;
    }
}
