package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;

/** The utility's bank account: what has moved on it, and which of that the office's files have told. */
public final class Bank {
    /** The account's lines, oldest first. A batch is one line. */
    public final List<Remittance> lines = new ArrayList<>();

    public final List<Statement> statements = new ArrayList<>();

    /** What each file that was imported, and not taken back, has in it. */
    public final Map<String, List<Remittance>> files = new LinkedHashMap<>();

    /** The days under which the office's own table has rows. */
    public final Set<LocalDate> notedDays = new HashSet<>();

    private int numbers;
    private int stated;
    private BigDecimal balance = new BigDecimal("50000.00");

    public record Statement(int number, BigDecimal opening, List<Remittance> lines) {}

    /** For files, receipts and the like. */
    public int nextNumber() {
        return ++numbers;
    }

    /** One that is no line of the account: a part of a batch, or a clerk's mistake. */
    public Remittance draft(LocalDate day, Remittance.Sender sender, String title, Map<String, BigDecimal> owners) {
        BigDecimal amount = owners.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Remittance(nextNumber(), day, sender, title, amount, owners);
    }

    public Remittance move(LocalDate day, Remittance.Sender sender, String title, Map<String, BigDecimal> owners) {
        return add(draft(day, sender, title, owners));
    }

    /** A debit that these books have no entry for, or have one already. */
    public Remittance debit(LocalDate day, Remittance.Sender to, String title, BigDecimal amount) {
        return add(new Remittance(nextNumber(), day, to, title, amount.negate(), Map.of()));
    }

    private Remittance add(Remittance line) {
        lines.add(line);
        return line;
    }

    /** Of the lines since the last one, if there are any. */
    public Optional<Statement> nextStatement() {
        if (stated == lines.size()) {
            return Optional.empty();
        }
        Statement next =
                new Statement(statements.size() + 1, balance, List.copyOf(lines.subList(stated, lines.size())));
        next.lines().forEach(line -> balance = balance.add(line.amount));
        stated = lines.size();
        statements.add(next);
        return Optional.of(next);
    }

    /** The payments and debits that any file has told of, be it only by their batch's total. */
    public List<Remittance> told() {
        return files.values().stream()
                .flatMap(List::stream)
                .flatMap(line -> line.payments().stream())
                .distinct()
                .toList();
    }

    /** What the customer has paid that the office has yet to hear of. */
    public BigDecimal underWay(String account) {
        return ListUtils.removeAll(
                        lines.stream().flatMap(line -> line.payments().stream()).toList(), told())
                .stream()
                .map(payment -> payment.owners.getOrDefault(account, BigDecimal.ZERO))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public boolean hasBatchOn(LocalDate day) {
        return lines.stream().anyMatch(line -> line.day.equals(day) && !line.parts.isEmpty());
    }
}
