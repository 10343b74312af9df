package pl.zdroj.register.edits;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.checks.FarDates;
import pl.zdroj.register.checks.OldReadings;
import pl.zdroj.register.checks.RowChecks;
import pl.zdroj.register.checks.RowSuspicion;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.ImportContexts;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.KeptCells;
import pl.zdroj.register.store.StoredRow;

/** Readings that a person enters, confirms or withdraws. */
public record ManualReadings(
        InputRows inputRows, ImportContexts contexts, RowChecks rowChecks, ManualEdits manualEdits) {
    public void enter(String meter, Reading reading, ChangeAuthor by) {
        enter(meter, reading, Map.of(), by);
    }

    private void enter(String meter, Reading reading, Map<String, String> keptCells, ChangeAuthor by) {
        ImportContext context = contexts.ofPerson(by);
        if (inputRows.meters(meter).isEmpty()) {
            throw Refusal.of("vet.unknown_meter", meter);
        } else if (reading.quantity() != null && !reading.isFaulty()) {
            throw Refusal.of("cell.quantity_not_faulty");
        } else if (Days.between(context.today, reading.date()) > FarDates.ODD_DAYS) {
            throw Refusal.of("doubt.far_ahead", reading.date());
        }
        Reading entered = before(meter, reading).filter(reading::isStuckSince).isPresent() ? reading.faulty() : reading;
        String content = Json.write(entered);
        IncomingRow row = IncomingRow.byHand(
                InputKind.READINGS,
                meter,
                reading.date().toString(),
                new RowContent.Value(KeptCells.beside(content, keptCells), true),
                by.who());
        requirePossibleDay(row, content, context);
        manualEdits.replace(row, "reading " + entered.status().code(), by);
    }

    /** @throws Refusal if it is a new one that goes back, which is how a complaint gets entered under today's date */
    void enterUnlessBackwards(String meter, Reading reading, ChangeAuthor by) {
        before(meter, reading)
                .filter(last -> !reading.isFaulty()
                        && last.status() != Reading.Status.ESTIMATED
                        && inputRows.meters(meter).stream()
                                .allMatch(row -> InputTable.METERS
                                        .value(row)
                                        .shownBetween(last, reading)
                                        .isEmpty()))
                .ifPresent(last -> {
                    throw Refusal.of("manual.backwards", meter, reading.value(), last.value(), last.date());
                });
        enter(meter, reading, by);
    }

    /** None if the meter has a reading of the same day: that one is being mended, and takes the value and status that it is given. */
    private Optional<Reading> before(String meter, Reading reading) {
        return inputRows
                .lastReading(meter, reading.date())
                .filter(last -> last.date().isBefore(reading.date()));
    }

    /** Confirming a reading vouches for its value, and not for its date. */
    private void requirePossibleDay(IncomingRow row, String content, ImportContext context) {
        String replaced =
                on(row.owner(), LocalDate.parse(row.key())).map(Json::write).orElse(null);
        rowChecks
                .validation(InputKind.READINGS, List.of(row), context)
                .likelySlip(row, content, replaced)
                .or(() -> new OldReadings(context, List.of(row))
                        .of(row, content, replaced)
                        .filter(RowSuspicion::rejects))
                .ifPresent(doubt -> {
                    throw new Refusal(doubt.reason());
                });
    }

    /** @param wrong the date of the reading that it replaces, which may have been the wrong part */
    void mend(String meter, LocalDate wrong, Reading reading, ChangeAuthor by) {
        Sql.Pair place = new Sql.Pair(meter, wrong.toString());
        Map<String, String> keptCells = Optional.ofNullable(
                        inputRows.at(InputTable.READINGS, List.of(place)).get(place))
                .map(StoredRow::content)
                .map(KeptCells::in)
                .orElse(Map.of());
        if (!wrong.equals(reading.date())) {
            withdraw(meter, wrong, by);
            if (on(meter, reading.date()).isPresent()) {
                throw Refusal.of("manual.has_reading", meter, reading.date());
            }
        }
        enter(meter, reading, keptCells, by);
    }

    void confirm(String meter, LocalDate date, ChangeAuthor by) {
        Reading reading = require(meter, date);
        if (reading.status() != Reading.Status.OK && reading.status() != Reading.Status.CONFIRMED) {
            // A reading has one status, and the other would be lost, with a faulty meter's agreed quantity.
            throw Refusal.of("manual.not_plain", meter, date, reading.status().label());
        }
        enter(meter, reading.confirmed(), by);
    }

    public void withdraw(String meter, LocalDate date, ChangeAuthor by) {
        require(meter, date);
        manualEdits.replace(
                IncomingRow.byHand(InputKind.READINGS, meter, date.toString(), new RowContent.Withdrawal(), by.who()),
                "reading void",
                by);
    }

    private Reading require(String meter, LocalDate date) {
        return on(meter, date).orElseThrow(() -> Refusal.of("manual.no_reading", meter, date));
    }

    private Optional<Reading> on(String meter, LocalDate date) {
        return inputRows
                .lastReading(meter, date)
                .filter(reading -> reading.date().equals(date));
    }
}
