package pl.zdroj.register.bank;

import com.opencsv.ICSVParser;
import com.opencsv.RFC4180Parser;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.table.Lines;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Seam;

/** A report of transfers in the layout of Elixir: one to a line, with commas between fields and bars between a field's lines. */
final class ElixirReport {
    static final Pattern BEGINNING = Pattern.compile("\"?[12][0-9]{2}\"?,\"?[0-9]{8}\"?,");

    private static final int AMOUNT = 2;
    /** An order has 0 here, where a report has a bank's sort code. */
    private static final int MODE = 4;

    private static final int FROM_ACCOUNT = 5;
    private static final int TO_ACCOUNT = 6;
    private static final int FROM_NAME = 7;
    private static final int TO_NAME = 8;
    private static final int TITLE = 11;
    private static final int KIND_OF_ORDER = 14;
    private static final int REMARKS = 15;

    /** PKO BP's note of the individual account that was paid to: the utility's four digits, and the customer's twelve. */
    private static final Pattern INDIVIDUAL = Pattern.compile("ID=[0-9]{4}([0-9]{12})");

    private final Statement statement = new Statement(Payment.Source.ELIXIR, 1);
    private final AccountHolder holder;

    private ElixirReport(AccountHolder holder) {
        this.holder = holder;
    }

    static void read(Lines lines, AccountHolder holder, Statements.Listener listener) throws IOException {
        ElixirReport report = new ElixirReport(holder);
        ICSVParser fields = new RFC4180Parser();
        try (lines) {
            for (Lines.Line line = lines.next(); line != null; line = lines.next()) {
                String text = line.text().replace("\u001a", "").strip();
                if (!text.isEmpty()) {
                    report.transfer(List.of(fields.parseLine(text)), line.number());
                }
            }
        }
        report.statement.dispenseWithBalances();
        report.statement.handTo(listener);
    }

    private void transfer(List<String> fields, long line) {
        Optional<LocalDate> date = fields.size() > TITLE ? Dates.parse(fields.get(1)) : Optional.empty();
        if (date.isEmpty()
                || !fields.get(0).matches("11[01]|222")
                || !fields.get(AMOUNT).matches("[0-9]{1,15}")) {
            statement.refuse(Text.of("bank.bad_elixir"), line);
            return;
        }
        boolean debit = fields.get(0).equals("222");
        String title =
                WrappedText.joined(List.of(fields.get(TITLE).split("\\|")), length -> length == ElixirOrders.LINE);
        if (fields.get(0).equals("110") && isOrder(fields, title)) {
            statement.refuse(Text.of("bank.own_orders"), line);
        }
        Money amount = new Money(new BigDecimal(fields.get(AMOUNT)).movePointLeft(2));
        statement.payment(
                line, date.get(), debit ? amount.negated() : amount, debit, "", details(fields, title, debit));
    }

    /**
     * The code 110 stands both for a transfer that came and for an order to send one. Any two signs make it an order, since the
     * job names only one of the utility's accounts.
     */
    private boolean isOrder(List<String> fields, String title) {
        boolean fromUtility = holder.owns(fields.get(FROM_ACCOUNT)) || holder.isNamedIn(fields.get(FROM_NAME));
        boolean toUtility = holder.owns(fields.get(TO_ACCOUNT)) || holder.isNamedIn(fields.get(TO_NAME));
        boolean laidOutAsOrder = fields.get(MODE).equals("0")
                || TableLayout.cell(fields, KIND_OF_ORDER).matches("5[13]|71");
        return title.startsWith(ElixirOrders.REFUND)
                || (fromUtility ? laidOutAsOrder || !toUtility : laidOutAsOrder && !toUtility);
    }

    private Statement.Details details(List<String> fields, String title, boolean debit) {
        String from = fields.get(FROM_NAME).replace('|', ' ');
        String to = fields.get(TO_NAME).replace('|', ' ');
        String credited = debit ? "" : fields.get(TO_ACCOUNT);
        Matcher individual = INDIVIDUAL.matcher(TableLayout.cell(fields, REMARKS));
        // PKO BP puts the other side first in a debit too.
        boolean second = debit && (!to.isBlank() || holder.owns(fields.get(FROM_ACCOUNT)) || holder.isNamedIn(from));
        return new Statement.Details(
                second ? to : from,
                title,
                List.of(!debit && individual.matches() ? individual.group(1) : "", credited, title),
                fields.get(second ? TO_ACCOUNT : FROM_ACCOUNT),
                new Statement.Wording(debit ? to : from, title.replace(Seam.MARK, ""), List.of(credited, title)));
    }
}
