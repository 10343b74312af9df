package pl.zdroj.intake;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import pl.zdroj.account.Account;
import pl.zdroj.metering.Reading;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Hand;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Json;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.store.StoredRow;
import pl.zdroj.tariff.Service;
import pl.zdroj.text.Refusal;
import pl.zdroj.values.Days;

/** Rows that a person enters. They are merged as a file's would be, and appear among the next run's changes. */
public record ManualRows(Sql sql, Hand hand) {
    public void enterReading(String meter, Reading reading) {
        if (new InputRows(sql).meters(List.of(meter)).isEmpty()) {
            throw Refusal.of("vet.unknown_meter", meter);
        } else if (reading.quantity() != null && !reading.isFaulty()) {
            throw Refusal.of("cell.quantity_not_faulty");
        } else if (Days.between(today(), reading.date()) > FarDates.ODD_DAYS) {
            throw Refusal.of("doubt.far_ahead", reading.date());
        }
        merge(
                Kind.READINGS,
                "reading " + reading.status().code(),
                new Sql.Pair(meter, reading.date().toString()),
                new RowContent.Value(Json.write(reading), true));
    }

    public void confirmReading(String meter, LocalDate date) {
        Reading reading = stored(meter, date);
        enterReading(meter, new Reading(date, reading.value(), Reading.Status.CONFIRMED, null));
    }

    public void voidReading(String meter, LocalDate date) {
        merge(
                Kind.READINGS,
                "reading void",
                new Sql.Pair(meter, stored(meter, date).date().toString()),
                new RowContent.Withdrawal());
    }

    private Reading stored(String meter, LocalDate date) {
        return new InputRows(sql)
                .values(InputTable.READINGS, List.of(meter)).getOrDefault(meter, List.of()).stream()
                        .filter(reading -> reading.date().equals(date))
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("manual.no_reading", meter, date));
    }

    /** @param row the one of the account's rows to pin it in
     * @param group empty to take the pin out */
    public void pin(Account row, Service service, String group) {
        Sql.Pair place = new Sql.Pair(row.id(), Objects.toString(row.validFrom(), ""));
        Account stored = InputTable.ACCOUNTS.value(requireNonNull(
                new InputRows(sql).at(InputTable.ACCOUNTS, List.of(place)).get(place)));
        merge(
                Kind.ACCOUNTS,
                "pin " + service.code(),
                place,
                new RowContent.Value(Json.write(stored.pinned(service, group)), true));
        new AccountStates(sql).wake(List.of(row.id()));
    }

    /** A rehearsal may have run ahead of the clock. */
    private LocalDate today() {
        return Days.later(hand.day(), new Runs(sql).last().map(Run::date).orElse(null));
    }

    private void merge(Kind kind, String what, Sql.Pair place, RowContent claim) {
        Runs runs = new Runs(sql);
        runs.requireNoneUnfinished();
        ImportContext context = new ImportContext(sql, runs.last().map(Run::id).orElse(0L) + 1, today());
        IncomingRow row = new IncomingRow(place.id(), place.part(), InputFile.byHand(kind, hand.who()), 0, claim);
        StoredRow old = context.stored.at(kind.format().table(), List.of(place)).get(place);
        new Acts(sql).perform(hand, what, place.id() + " " + place.part(), () -> {
            new Overrides(sql, kind).keep(old);
            new RowMerge<>(kind, kind.format(), List.of(row), context, new RadioReadings(sql)).merge();
        });
    }
}
