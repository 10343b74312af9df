package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.apache.commons.collections4.ListValuedMap;
import org.apache.commons.collections4.multimap.ArrayListValuedHashMap;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.register.bank.BankIds;
import pl.zdroj.register.bank.SameMoney;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/**
 * Releases up to 0.2.0 stored a payment without its statement's balances, so it looks just like its twin on the day's
 * next statement. This tells the two apart by the bank's files, which it reads only if it is asked.
 */
final class EarlierStatements {
    private final InputRows inputRows;
    private final KnownFiles knownFiles;
    private final TableFiles tables;
    private final List<InputFile> files;

    /** How the files that have been imported list each id. */
    private final ListValuedMap<String, Payment> imported = new ArrayListValuedHashMap<>();

    /** The days of the arriving lists that are stored whole, and not as just one kind of payment. */
    private final Set<Day> storedDays = new HashSet<>();

    private LocalDate readFrom = Days.NEVER;

    /** The credits of one list, or its debits. */
    private record Side(String list, int direction) {
        static Side of(Payment payment) {
            return new Side(payment.list(), payment.amount().signum());
        }
    }

    private record Day(Side side, LocalDate date) {}

    private record Row(String id, LocalDate date, List<Object> words) {}

    EarlierStatements(InputRows inputRows, KnownFiles knownFiles, TableFiles tables, List<InputFile> files) {
        this.inputRows = inputRows;
        this.knownFiles = knownFiles;
        this.tables = tables;
        this.files = files.stream()
                .filter(file -> file.kind() == InputKind.BANK && !file.isKept())
                .toList();
    }

    /** Whether a row is the very payment that is stored under its id. If that one's file is gone, the rows around it must say so. */
    boolean have(String id, Payment row) {
        if (BankIds.restsOnReference(row)) {
            return true;
        } else if (row.date().isBefore(readFrom)) {
            readFrom(row.date());
        }
        return imported.containsKey(id)
                ? imported.get(id).stream().anyMatch(earlier -> SameMoney.isListedTwice(earlier, row))
                : storedDays.contains(new Day(Side.of(row), row.date()));
    }

    /** Rows are merged by date, so one reading serves a whole import. */
    private void readFrom(LocalDate first) {
        readFrom = first;
        imported.clear();

        Map<Side, List<Row>> arriving = new HashMap<>();
        for (InputFile file : files) {
            if (knownFiles.hasImported(file)) {
                read(file, (id, payment) -> {
                    if (!payment.date().isBefore(first) && !BankIds.restsOnReference(payment)) {
                        imported.put(id, payment);
                    }
                });
            } else {
                read(
                        file,
                        (id, payment) -> arriving.computeIfAbsent(Side.of(payment), side -> new ArrayList<>())
                                .add(new Row(id, payment.date(), words(payment))));
            }
        }
        arriving.forEach(this::noteStoredDays);
    }

    private static List<Object> words(Payment payment) {
        return List.of(payment.date(), payment.amount(), payment.payer(), payment.title());
    }

    private void noteStoredDays(Side side, List<Row> rows) {
        Set<String> stored = new HashSet<>();
        inputRows
                .values(InputTable.PAYMENTS, rows.stream().map(Row::id).toList())
                .forEach((id, values) -> {
                    if (values.get(0).listing() == null) {
                        stored.add(id);
                    }
                });
        List<Row> known = rows.stream().filter(row -> stored.contains(row.id())).toList();
        Set<LocalDate> withNews = rows.stream()
                .filter(row -> !stored.contains(row.id()))
                .map(Row::date)
                .collect(toSet());
        if (known.stream().map(Row::words).distinct().count() > 1) {
            known.stream()
                    .filter(row -> !withNews.contains(row.date()))
                    .forEach(row -> storedDays.add(new Day(side, row.date())));
        }
    }

    private void read(InputFile file, BiConsumer<String, Payment> payments) {
        try {
            tables.readStatements(
                    file, row -> row.value(Payment.class).ifPresent(payment -> payments.accept(row.owner(), payment)));
        } catch (Refusal unreadable) {
            // It proves nothing then, and the row waits for a clerk.
        }
    }
}
