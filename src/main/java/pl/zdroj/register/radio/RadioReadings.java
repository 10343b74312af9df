package pl.zdroj.register.radio;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.MeterMarks;
import pl.zdroj.register.store.SimilarIds;
import pl.zdroj.register.store.StoredRow;

/** Decides which of a chunk's radio readings are stored. One instance serves a whole import, and counts the meters that are not ours. */
public final class RadioReadings {
    private final MeterMarks meterMarks;
    private final AccountStates accountStates;
    private final InputRows stored;
    private String lastUnknown = "";
    private long unknownMeters;

    public RadioReadings(InputRows stored, MeterMarks meterMarks, AccountStates accountStates) {
        this.stored = stored;
        this.meterMarks = meterMarks;
        this.accountStates = accountStates;
    }

    /** The rows without those from meters that are not ours, and with ours named as meters.csv names them. */
    public List<IncomingRow> ours(List<IncomingRow> rows, SimilarIds lookalikes, List<Warning> warnings) {
        List<IncomingRow> fromRadio =
                rows.stream().filter(RadioReadings::isFromRadio).toList();
        Set<String> unknown = fromRadio.stream().map(IncomingRow::owner).collect(toSet());
        Set<String> known = stored.meters(
                        unknown.stream().flatMap(RadioReadings::spellings).toList())
                .keySet();
        unknown.removeIf(id -> spellings(id).anyMatch(known::contains));
        Map<String, List<MeterMarks.Radio>> radios =
                meterMarks.radios(fromRadio.stream().map(IncomingRow::owner).toList());
        Map<String, String> twins = lookalikes.twins(unknown);
        List<IncomingRow> ours = new ArrayList<>();
        for (IncomingRow row : rows) {
            if (!isFromRadio(row)) {
                ours.add(row);
            } else if (radios.containsKey(row.owner().toUpperCase(Locale.ROOT))) {
                ours.add(row.ownedBy(
                        meterWith(requireNonNull(radios.get(row.owner().toUpperCase(Locale.ROOT))), row)));
            } else if (!unknown.contains(row.owner())) {
                String meter = spellings(row.owner())
                        .filter(known::contains)
                        .findFirst()
                        .orElseThrow();
                ours.add(row.ownedBy(meter));
            } else if (!row.owner().equals(lastUnknown)) {
                lastUnknown = row.owner();
                unknownMeters++;
                Optional.ofNullable(twins.get(lastUnknown))
                        .ifPresent(twin -> warnings.add(Warning.general(Text.of("radio.twin", row.owner(), twin))));
            }
        }
        return ours;
    }

    /** A radio may have been moved to a new meter. On the day of that, its last telegram is the new one's. */
    private static String meterWith(List<MeterMarks.Radio> radio, IncomingRow row) {
        LocalDate day = Dates.parse(row.key()).orElse(Days.NEVER);
        return radio.stream()
                .reduce((earlier, later) -> later.days().first().isAfter(day) ? earlier : later)
                .orElseThrow()
                .meter();
    }

    private static boolean isFromRadio(IncomingRow row) {
        return !row.owner().isEmpty()
                && !row.isSound()
                && (!(row.claim() instanceof RowContent.Unreadable)
                        || Telegrams.isNamedAsSuch(row.file().path()));
    }

    /** Hexadecimal ids come in either case. */
    private static Stream<String> spellings(String id) {
        return Stream.of(id, id.toUpperCase(Locale.ROOT), id.toLowerCase(Locale.ROOT));
    }

    /** The warning for a reading that is a glitch beside the one stored before it, as the first of a day's file can be. */
    public Optional<Text> glitch(IncomingRow heard) {
        Reading reading = reading(requireNonNull(heard.content()));
        if (!TelegramFilter.isSuspect(reading.value())) {
            return Optional.empty();
        }
        return stored.lastReading(heard.owner(), reading.date().minusDays(1))
                .filter(before -> TelegramFilter.isGlitch(before.value(), reading.value()))
                .map(before -> TelegramFilter.dropped(
                        heard.file(), heard.line(), heard.owner(), reading.value(), reading.date()));
    }

    /** A later telegram of the same day replaces an earlier one, but never a person's row or a billed reading. */
    public boolean mayReplace(StoredRow old, IncomingRow heard, List<String> accounts) {
        if (old.typed() || old.content() == null) {
            return false;
        }
        Reading reading = reading(requireNonNull(heard.content()));
        return reading.value().compareTo(reading(old.content()).value()) > 0
                && accountStates.of(accounts).values().stream()
                        .allMatch(state -> state.dataUsedTo().isBefore(reading.date()));
    }

    public Optional<Text> summary() {
        return unknownMeters == 0 ? Optional.empty() : Optional.of(Text.of("radio.strangers", unknownMeters));
    }

    private static Reading reading(String content) {
        return Json.read(content, Reading.class);
    }
}
