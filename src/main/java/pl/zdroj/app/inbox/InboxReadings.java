package pl.zdroj.app.inbox;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.edits.ManualReadings;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** Enters a reading that has waited in the inbox. */
public record InboxReadings(InputRows rows, ManualReadings manualReadings, HoldCheck holdCheck) {
    ChangeResult enter(InboxItem item, Reading given, ChangeAuthor by) {
        requireNotOvertaken(item, given);
        manualReadings.enter(item.meter(), given.confirmed(), by);
        return ChangeResult.of(
                        List.of(Text.of("inbox.reading_entered", item.meter(), given.value(), given.date())),
                        item.account())
                .warning(holdCheck.refresh(List.of(item.account())));
    }

    /** It may neither replace a reading that came after it, nor make a later one run backwards. */
    private void requireNotOvertaken(InboxItem item, Reading given) {
        List<Meter> placements = rows.meters(List.of(item.meter())).getOrDefault(item.meter(), List.of()).stream()
                .map(InputTable.METERS::value)
                .toList();
        Predicate<Reading> contradicts = stored -> stored.date().equals(given.date())
                ? !stored.equals(item.replaces()) && stored.value().compareTo(given.value()) != 0
                : !stored.isFaulty()
                        && placements.stream()
                                .allMatch(meter ->
                                        meter.shownBetween(given, stored).isEmpty());
        rows.values(InputTable.READINGS, List.of(item.meter())).getOrDefault(item.meter(), List.of()).stream()
                .filter(stored -> !stored.date().isBefore(given.date()))
                .sorted(Comparator.comparing(Reading::date))
                .filter(contradicts)
                .findFirst()
                .ifPresent(stored -> {
                    throw Refusal.of("inbox.overtaken", item.meter(), stored.value(), stored.date(), given.value());
                });
    }
}
