package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Meter;

/** Finds meters by their radios, and by when their legalisation ends. */
public record MeterMarks(Sql sql) {
    /** A radio's time on a meter. */
    public record Radio(String id, String meter, DayRange days) {}

    /** After an import has changed some meters' rows. */
    public void follow(List<StoredRow> changed) {
        Set<Sql.Pair> known = sql.number("select 1 from meter_mark limit 1") == 0
                ? Set.of()
                : Set.copyOf(sql.amongPairs(
                        changed.stream().map(StoredRow::place).toList(),
                        "select m.* from" + Sql.PAIRS + "join meter_mark m on m.account = k.id and m.meter = k.part",
                        row -> new Sql.Pair(row.text("account"), row.text("meter"))));
        List<StoredRow> marked = changed.stream()
                .filter(row -> known.contains(row.place())
                        || (row.content() != null && row.content().contains("\"details\":")))
                .toList();
        sql.each(
                known,
                "delete from meter_mark where account = ? and meter = ?",
                place -> Sql.values(place.id(), place.part()));
        sql.each(
                marked,
                "insert into meter_mark (account, meter, radio_id, legalised_until, installed, removed) values (?, ?, ?, ?, ?, ?)",
                row -> {
                    Optional<Meter> meter =
                            Optional.ofNullable(row.content()).map(content -> InputTable.METERS.value(row));
                    return Sql.values(
                            row.owner(),
                            row.key(),
                            meter.map(own -> own.registered().radioId())
                                    .map(id -> id.toUpperCase(Locale.ROOT))
                                    .orElse(null),
                            meter.flatMap(own -> own.registered().legalisedUntil())
                                    .orElse(null),
                            meter.map(Meter::installed).orElse(Days.ALWAYS),
                            meter.map(own -> own.exit(null)).orElse(Days.ALWAYS));
                });
    }

    /** By their ids in capitals, the latest last. */
    public Map<String, List<Radio>> radios(Collection<String> ids) {
        return sql
                .among(
                        ids.stream().map(id -> id.toUpperCase(Locale.ROOT)).toList(),
                        "select m.* from" + Sql.KEYS + "join meter_mark m on m.radio_id = k.id order by m.installed",
                        row -> new Radio(
                                row.text("radio_id"),
                                row.text("meter"),
                                new DayRange(row.date("installed"), row.date("removed"))))
                .stream()
                .collect(groupingBy(Radio::id));
    }

    /** How many meters are in place on the day, on accounts still to be billed, with their legalisation over. */
    public long countExpired(LocalDate day) {
        return sql.number(
                "select count(distinct m.meter) from meter_mark m join account_state s on s.account = m.account where m.legalised_until < ? and m.installed <= ? and m.removed >= ? and s.due_on < ?",
                day,
                day,
                day,
                Days.NEVER);
    }
}
