package pl.zdroj.delivery.ksef;

import static java.util.stream.Collectors.toMap;

import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import pl.zdroj.delivery.ksef.client.KsefClient;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Keyword;

/** The sessions that we have opened. */
public record KsefSessions(Sql sql) {
    enum State implements Keyword {
        /** Never closed, so KSeF has processed nothing of it. */
        FILLING,
        /** KSeF may have it. Its documents are asked after, and never sent again blindly. */
        HANDED,
        DONE
    }

    record Stored(String reference, KsefClient.SessionType kind, State state, LocalDate opened) {}

    /** A number from a trial system would keep a real invoice from ever reaching the live one. */
    void requireOnly(URI api) {
        sql.first("select url from ksef_session where url <> ? limit 1", row -> row.text("url"), api.toString())
                .ifPresent(other -> {
                    throw Refusal.of("ksef.other_environment", other, api);
                });
    }

    void add(Stored session, URI api) {
        sql.update(
                "insert into ksef_session (reference, url, kind, state, opened) values (?, ?, ?, ?, ?)",
                session.reference(),
                api.toString(),
                session.kind(),
                session.state(),
                session.opened());
    }

    void mark(String reference, State state) {
        sql.update("update ksef_session set state = ? where reference = ?", state, reference);
    }

    Map<String, LocalDate> opened(List<String> references) {
        return sql
                .among(
                        references,
                        "select s.reference, s.opened from" + Sql.KEYS + "join ksef_session s on s.reference = k.id",
                        row -> Map.entry(row.text("reference"), row.date("opened")))
                .stream()
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    List<Stored> unsettled() {
        return sql.list(
                "select * from ksef_session where state <> ? order by opened, reference",
                row -> new Stored(
                        row.text("reference"),
                        row.keyword("kind", KsefClient.SessionType.class),
                        row.keyword("state", State.class),
                        row.date("opened")),
                State.DONE);
    }
}
