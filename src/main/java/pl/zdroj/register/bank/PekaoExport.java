package pl.zdroj.register.bank;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Lines;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;

/** Pekao's .exp: a line with an account's two balances, and then a line for each of its operations. */
final class PekaoExport {
    static final Pattern BEGINNING = Pattern.compile("#(?:DATA|SALDO|OPERACJA)#");

    private static final Pattern LINE = Pattern.compile("(#[A-Z]+#) +\"(.*)\"");

    /** The account, its opening and closing balances, and its currency. */
    private static final int FIELDS_OF_BALANCES = 4;

    /** The amount, the title, the other side, the currency, the date, the other side's account, and a code. */
    private static final int FIELDS_OF_OPERATION = 7;

    private final Statements.Listener listener;
    private @Nullable Statement statement;
    private Optional<Money> closing = Optional.empty();
    private long balancesLine;

    private PekaoExport(Statements.Listener listener) {
        this.listener = listener;
    }

    static void read(Lines lines, Statements.Listener listener) throws IOException {
        PekaoExport export = new PekaoExport(listener);
        try (lines) {
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                String text = line.text().replace("\u001a", "").strip();
                if (!text.isEmpty() && !text.startsWith("#DATA#")) {
                    export.line(text, line.number());
                }
            }
        }
        export.end();
    }

    private void line(String text, long line) {
        Matcher parts = LINE.matcher(text);
        // Quotation marks inside a field are not doubled.
        List<String> fields = parts.matches() ? List.of(parts.group(2).split("\" \"", -1)) : List.of();
        if (text.startsWith("#SALDO#")) {
            end();
            balances(fields, line);
        } else {
            operation(text.startsWith("#OPERACJA#") ? fields : List.of(), line);
        }
    }

    private void balances(List<String> fields, long line) {
        Optional<Money> opening = fields.size() == FIELDS_OF_BALANCES ? money(fields.get(1)) : Optional.empty();
        closing = opening.flatMap(sound -> money(fields.get(2)));
        balancesLine = line;
        if (closing.isEmpty()) {
            statement(line).refuse(Text.of("bank.bad_field", "#SALDO#"), line);
        } else {
            statement(line).account(fields.get(0));
            statement(line).open(opening.orElseThrow(), fields.get(3), line);
        }
    }

    private void operation(List<String> fields, long line) {
        Optional<Money> amount = fields.size() == FIELDS_OF_OPERATION ? money(fields.get(0)) : Optional.empty();
        Optional<LocalDate> date = amount.flatMap(sound -> Dates.parse(fields.get(4)));
        if (date.isEmpty()) {
            statement(line).refuse(Text.of("bank.bad_field", "#OPERACJA#"), line);
            return;
        }
        Money moved = amount.orElseThrow();
        String title = fields.get(1);
        statement(line).move(moved);
        statement(line)
                .payment(
                        line,
                        date.get(),
                        moved,
                        moved.signum() < 0,
                        "",
                        new Statement.Details(fields.get(2), title, List.of(title), fields.get(5)));
    }

    private static Optional<Money> money(String text) {
        return Numbers.parse(text).flatMap(Money::exactly);
    }

    private Statement statement(long line) {
        if (statement == null) {
            statement = new Statement(Payment.Source.CSV, line);
            statement.kind("exp");
        }
        return statement;
    }

    private void end() {
        if (statement != null) {
            Statement whole = statement;
            closing.ifPresent(balance -> whole.close(balance, balancesLine));
            whole.handTo(listener);
        }
        statement = null;
    }
}
