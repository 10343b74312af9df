package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;
import pl.zdroj.tariffs.model.Service;

/** The readings and groups that a clerk enters by hand. A hold that they cause is a warning, not a refusal. */
public record DataEntry(Sql sql, Books books, HoldCheck holdCheck) {
    private static final int LONGEST_PIN = 100;

    /** @throws Refusal if it is a new one that goes back, which is how a complaint gets entered under today's date */
    public Proposal recordReading(String meter, Reading reading) {
        return ofMeters(List.of(meter), rows -> {
            requireNotBackwards(rows.sql(), meter, reading);
            rows.enterReading(meter, reading);
        });
    }

    private static void requireNotBackwards(Sql sql, String meter, Reading reading) {
        List<Reading> upTo = new InputRows(sql)
                .values(InputTable.READINGS, List.of(meter)).getOrDefault(meter, List.of()).stream()
                        .filter(known -> !known.date().isAfter(reading.date()))
                        .toList();
        Reading last = upTo.isEmpty() ? reading : upTo.get(upTo.size() - 1);
        boolean backwards = new InputRows(sql)
                .meters(List.of(meter)).getOrDefault(meter, List.of()).stream()
                        .allMatch(row -> InputTable.METERS
                                .value(row)
                                .shownBetween(last, reading)
                                .isEmpty());
        if (backwards
                && last.date().isBefore(reading.date())
                && !reading.isFaulty()
                && last.status() != Reading.Status.ESTIMATED) {
            throw Refusal.of("manual.backwards", meter, reading.value(), last.value(), last.date());
        }
    }

    /** @param wrong the date of the reading that it replaces, which may have been the wrong part */
    public Proposal mendReading(String meter, LocalDate wrong, Reading reading) {
        return ofMeters(List.of(meter), rows -> {
            if (!wrong.equals(reading.date())) {
                rows.voidReading(meter, wrong);
                if (RegisterRow.of(rows.sql(), InputKind.READINGS, List.of(meter)).stream()
                        .anyMatch(row -> row.key().equals(reading.date().toString()))) {
                    throw Refusal.of("manual.has_reading", meter, reading.date());
                }
            }
            rows.enterReading(meter, reading);
        });
    }

    /** Says that a reading is right, however odd. */
    public Proposal confirmReading(String meter, LocalDate date) {
        return ofMeters(List.of(meter), rows -> rows.confirmReading(meter, date));
    }

    public Proposal withdrawReading(String meter, LocalDate date) {
        return ofMeters(List.of(meter), rows -> rows.voidReading(meter, date));
    }

    /**
     * @param group empty to take the pin out
     * @param from the first day of a period that was billed in the wrong group; none for the periods still to bill
     */
    public Proposal pinGroup(String account, Service service, String group, @Nullable LocalDate from) {
        String pin = StringUtils.left(group, LONGEST_PIN);
        return enter(sql -> List.of(account), rows -> {
            if (from == null) {
                rows.pin(
                        new AccountDataLoader(rows.sql())
                                .of(List.of(account))
                                .get(0)
                                .nextRow()
                                .orElseThrow(() -> Refusal.of("pin.nothing_to_bill", account)),
                        service,
                        pin);
            } else {
                new AuditLog(rows.sql()).add(rows.hand(), "pin " + service.code(), account + " " + from);
                rows.apply(RowEdits.accountEdits(
                        rows.sql(), account, from.toString(), Map.of(service.code() + "_group", pin)));
            }
        });
    }

    public Proposal ofMeters(List<String> meters, Consumer<ManualRows> entry) {
        return enter(
                sql -> new InputRows(sql)
                        .meters(meters).values().stream()
                                .flatMap(List::stream)
                                .map(StoredRow::owner)
                                .distinct()
                                .sorted()
                                .toList(),
                entry);
    }

    private Proposal enter(Function<Sql, List<String>> accounts, Consumer<ManualRows> entry) {
        return books.propose(by -> {
            long logged = new History(sql).lastId();
            entry.accept(new ManualRows(sql, by));
            List<Text> changed = new History(sql).inWordsSince(logged);
            List<String> concerned = accounts.apply(sql);
            return ChangeResult.of(
                            changed.isEmpty() ? List.of(Text.of("change.none")) : changed,
                            concerned.toArray(String[]::new))
                    .warning(holdCheck.refresh(concerned));
        });
    }

    /** @throws Refusal if the account's meter has none on that day */
    public Reading reading(String account, String meter, LocalDate date) {
        return new AccountDataLoader(sql)
                .of(List.of(account)).get(0).meters().logs().stream()
                        .filter(log -> log.meter().id().equals(meter))
                        .flatMap(log -> log.entries().stream().map(MeterLog.Entry::reading))
                        .filter(reading -> reading.date().equals(date))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("manual.no_reading", meter, date));
    }
}
