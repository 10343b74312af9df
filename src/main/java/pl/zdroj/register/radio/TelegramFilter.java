package pl.zdroj.register.radio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.imports.InputFile;
import pl.zdroj.register.imports.RowContent;
import pl.zdroj.register.radio.Telegrams.Telegram;

/** Takes telegrams in order of meter and time, drops the lone glitches, and keeps the last good value of each day. */
final class TelegramFilter {
    private static final Volume IMPOSSIBLE_JUMP = new Volume(BigDecimal.valueOf(100_000));
    private static final Volume NO_LONGER_NEW = new Volume(BigDecimal.valueOf(50));
    private static final int MOST_ALARMS = 50;

    private final Consumer<IncomingRow> rows;
    private final Map<String, DayRange> alarms = new TreeMap<>();
    private @Nullable Telegram latest;
    private @Nullable Telegram good;
    private @Nullable Telegram judged;

    /** The first of the telegrams with no total that have come since the last one with any. */
    private @Nullable Telegram blank;

    TelegramFilter(Consumer<IncomingRow> rows) {
        this.rows = rows;
    }

    /** Whether a value needs the one before it to be believed. */
    static boolean isSuspect(Volume value) {
        return value.isZero() || value.compareTo(IMPOSSIBLE_JUMP) > 0;
    }

    /** What radios are known to send: a zero, or a value in the millions. */
    static boolean isGlitch(Volume before, Volume value) {
        return (value.isZero() && !before.isZero()) || value.minus(before).compareTo(IMPOSSIBLE_JUMP) > 0;
    }

    void add(Telegram telegram) {
        if (latest != null && !latest.meter().equals(telegram.meter())) {
            endMeter();
        }
        latest = telegram;
        DayRange day = new DayRange(telegram.day(), telegram.day());
        telegram.alarms().stream()
                .filter(alarm -> alarms.size() < MOST_ALARMS)
                .forEach(alarm -> alarms.merge(alarm, day, DayRange::spanning));
        // Two receivers, or two overlapping files, give one telegram twice; it must not vouch for itself.
        boolean repeated = judged != null
                && judged.time().equals(telegram.time())
                && total(judged).equals(telegram.total());
        blank = telegram.total() != null ? null : requireNonNullElse(blank, telegram);
        if (telegram.total() != null && !repeated) {
            judge(telegram.total());
            judged = telegram;
        }
    }

    void endMeter() {
        judge(null);
        if (good != null) {
            emit(good);
        }
        alarms.forEach((alarm, days) -> notice(
                requireNonNull(latest),
                Text.of("radio.alarm", latest.meter(), alarm, days),
                Leaks.isAlarm(alarm) ? days.last() : null));
        // Some meters send their status apart, so a day that has a total is no loss.
        if (blank != null && (good == null || requireNonNull(latest).day().isAfter(good.day()))) {
            notice(
                    blank,
                    Text.of(
                            "place.line",
                            blank.file().name(),
                            blank.line(),
                            Text.of("radio.no_total", blank.meter(), blank.day())));
        }
        blank = null;
        alarms.clear();
        good = null;
        judged = null;
    }

    private void judge(@Nullable Volume next) {
        if (judged == null) {
            return;
        }
        if (isOutlier(total(judged), next)) {
            notice(judged, dropped(judged.file(), judged.line(), judged.meter(), total(judged), judged.day()));
            return;
        }
        if (good != null && !good.day().equals(judged.day())) {
            emit(good);
        }
        good = judged;
    }

    private boolean isOutlier(Volume value, @Nullable Volume next) {
        if (good == null) {
            return next != null
                    && !next.isZero()
                    && isGlitch(next, value)
                    && (!value.isZero() || (next.compareTo(NO_LONGER_NEW) > 0 && !isSuspect(next)));
        }
        Volume before = total(good);
        boolean betweenGoodValues = next != null && !next.isZero() && before.compareTo(next) <= 0;
        return isGlitch(before, value)
                || (betweenGoodValues && (value.compareTo(before) < 0 || value.compareTo(requireNonNull(next)) > 0));
    }

    static Text dropped(InputFile file, long line, String meter, Volume value, LocalDate day) {
        return Text.of("place.line", file.name(), line, Text.of("radio.dropped", meter, value, day));
    }

    private void emit(Telegram telegram) {
        Reading reading = new Reading(telegram.day(), total(telegram), Reading.Status.OK, null, null);
        rows.accept(new IncomingRow(
                telegram.meter(),
                telegram.day().toString(),
                telegram.file(),
                telegram.line(),
                new RowContent.Heard(Json.write(reading))));
    }

    private void notice(Telegram telegram, Text message) {
        notice(telegram, message, null);
    }

    private void notice(Telegram telegram, Text message, @Nullable LocalDate leaking) {
        rows.accept(new IncomingRow(
                telegram.meter(),
                IncomingRow.NO_KEY,
                telegram.file(),
                telegram.line(),
                new RowContent.Notice(message, leaking)));
    }

    private static Volume total(Telegram telegram) {
        return requireNonNull(telegram.total());
    }
}
