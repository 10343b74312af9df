package pl.zdroj.register.checks;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Finds new readings of a day on which the meter cannot have been read: one still to come, or one before it was fitted. */
final class ReadingDates {
    /** Offices date a round's readings on the period's last day, which may be this far off. */
    static final int DAYS_AHEAD = 10;

    private final ImportContext context;
    private final Map<String, List<StoredRow>> meters;
    private final Map<String, LocalDate> fitted = new HashMap<>();

    ReadingDates(ImportContext context, Map<String, List<StoredRow>> meters) {
        this.context = context;
        this.meters = meters;
    }

    Optional<RowSuspicion> of(IncomingRow row, String content) {
        LocalDate day = LocalDate.parse(row.key());
        LocalDate installed = fitted.computeIfAbsent(row.owner(), this::firstInstalled);
        if (day.isBefore(installed)) {
            return beforeFitting(row, day, installed);
        }
        // A meter that is still to be fitted already shows its first reading.
        return day.equals(installed) ? Optional.empty() : ahead(row, day, content);
    }

    private LocalDate firstInstalled(String meter) {
        return meters.getOrDefault(meter, List.of()).stream()
                .map(placement -> InputTable.METERS.value(placement).installed())
                .min(Comparator.naturalOrder())
                .orElse(Days.ALWAYS);
    }

    private Optional<RowSuspicion> ahead(IncomingRow row, LocalDate day, String content) {
        LocalDate present = context.questioning.of(row).present();
        // An agreed reading was never read, so it may be of any day.
        if (present != null
                && Days.between(present, day) > DAYS_AHEAD
                && Json.read(content, Reading.class).status() != Reading.Status.AGREED) {
            return Optional.of(new RowSuspicion("date", Text.of("doubt.reading_ahead", day, present), true));
        } else if (Days.between(context.today, day) > DAYS_AHEAD
                && Days.between(context.today, day) <= FarDates.ODD_DAYS) {
            context.laterReadings.add(row);
        }
        return Optional.empty();
    }

    /** A meter's history often comes with it, and is older than the day that the register gives. That is harmless, and only gets a warning. */
    private Optional<RowSuspicion> beforeFitting(IncomingRow row, LocalDate day, LocalDate installed) {
        boolean old = Days.between(day, context.today) > FarDates.ODD_DAYS;
        if (row.claim() instanceof RowContent.Heard && !old) {
            return Optional.empty();
        }
        boolean known = meters.getOrDefault(row.owner(), List.of()).stream()
                .anyMatch(placement -> placement.firstImport() < context.run);
        boolean rejects = row.file().isByHand()
                || day.isBefore(context.today.minusYears(FarDates.WRONG_YEARS))
                || (!old && context.questioning.of(row).keepsOut(known));
        return Optional.of(
                new RowSuspicion("date", Text.of("doubt.before_installed", day, row.owner(), installed), rejects));
    }
}
