package pl.zdroj.delivery.outbox;

import java.sql.SQLException;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.ksef.client.Announcements;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.IssuedSoFar;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.receivables.payments.UnsentLetters;
import pl.zdroj.tariffs.model.Delivery;

/** The table of items. */
public record Outbox(Sql sql, Documents documents) implements UnsentLetters {
    private static final int LONGEST_MESSAGE = 4000;
    private static final String COLUMNS =
            "state, place, account, issued, due, batch, since, late, code, message_pl, message_en, number, channel";

    public void add(Collection<OutboxEntry> items) {
        sql.each(
                items,
                "insert into outbox (" + COLUMNS + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                Outbox::columns);
    }

    public void update(Collection<OutboxEntry> items) {
        sql.inTransaction(() -> {
            sql.each(
                    items,
                    "update outbox set state = ?, place = ?, account = ?, issued = ?, due = ?, batch = ?, since = ?, late = ?, code = ?,"
                            + " message_pl = ?, message_en = ? where number = ? and channel = ?",
                    Outbox::columns);
            if (items.stream()
                    .anyMatch(item ->
                            item.state() == OutboxEntry.State.SENT || item.state() == OutboxEntry.State.UNCERTAIN)) {
                IssuedSoFar.deliveries(sql).raise();
            }
        });
    }

    public void update(OutboxEntry item) {
        update(List.of(item));
    }

    public List<OutboxEntry> of(Collection<String> numbers) {
        return sql.among(numbers, "select o.* from" + Sql.KEYS + "join outbox o on o.number = k.id", Outbox::item);
    }

    public Optional<OutboxEntry> of(String number, Delivery channel) {
        return of(List.of(number)).stream()
                .filter(item -> item.channel() == channel)
                .findFirst();
    }

    /** In the order of sending. */
    List<OutboxEntry> after(String place, Delivery channel, OutboxEntry.State state, int limit) {
        return sql.list(
                "select * from outbox where channel = ? and state = ? and place > ? order by channel, state, place limit "
                        + limit,
                Outbox::item,
                channel,
                state,
                place);
    }

    public Iterable<List<OutboxEntry>> pages(Delivery channel, OutboxEntry.State state, int size) {
        return Pages.of("", place -> after(place, channel, state, size), OutboxEntry::place);
    }

    public Iterable<OutboxEntry> all(Delivery channel, OutboxEntry.State state) {
        return Pages.flat(pages(channel, state, Sql.PAGE));
    }

    public long count(Delivery channel, OutboxEntry.State state) {
        return sql.number("select count(*) from outbox where channel = ? and state = ?", channel, state);
    }

    /** A long count is cached until something is issued, sent or decided, or the first item changes. */
    private long shownCount(Delivery channel, OutboxEntry.State state) {
        List<Object> moment = List.of(
                IssuedSoFar.of(sql),
                sql.number("select max(id) from act"),
                sql.number("select sum(position_reached) from marker"),
                after("", channel, state, 1));
        return sql.longCount(moment, "select count(*) from outbox where channel = ? and state = ?", channel, state);
    }

    /** Says so while any document has no KSeF number, since the time for sending is seldom more than a working day. */
    public Optional<Text> ksefDeadline(LocalDate today, Announcements announced) {
        List<OutboxEntry.State> open = Stream.of(OutboxEntry.State.values())
                .filter(OutboxEntry.State::isOpen)
                .toList();
        Comparator<OutboxEntry> urgency = Comparator.comparing((OutboxEntry item) -> announced.deadline(item.issued()))
                .thenComparing(OutboxEntry::place);
        return open.stream()
                .flatMap(state -> mayBeMostUrgent(state, announced))
                .min(urgency)
                .filter(first -> !documents.areSamples())
                .map(first -> Text.of(
                        announced.deadline(first.issued()).isBefore(today)
                                ? "outbox.ksef_overdue"
                                : "outbox.ksef_deadline",
                        open.stream()
                                .mapToLong(state -> shownCount(Delivery.KSEF, state))
                                .sum(),
                        first.number(),
                        announced.deadline(first.issued())));
    }

    /** The first of each day until the oldest one's deadline: after a failure, a younger document is due sooner. */
    private Stream<OutboxEntry> mayBeMostUrgent(OutboxEntry.State state, Announcements announced) {
        Function<String, Optional<OutboxEntry>> firstAfter =
                place -> after(place, Delivery.KSEF, state, 1).stream().findFirst();
        return firstAfter.apply("").stream()
                .flatMap(oldest -> Stream.iterate(
                                Optional.of(oldest),
                                next -> next.filter(item -> item.issued().isBefore(announced.deadline(oldest.issued())))
                                        .isPresent(),
                                last -> last.flatMap(item -> firstAfter.apply(
                                        item.issued().plusDays(1).toString())))
                        .flatMap(Optional::stream));
    }

    private static List<@Nullable Object> columns(OutboxEntry item) {
        return Sql.values(
                item.state(),
                item.place(),
                item.account(),
                item.issued(),
                item.due(),
                item.batch(),
                item.since(),
                item.late(),
                item.code(),
                StringUtils.abbreviate(item.message().polish(), LONGEST_MESSAGE),
                StringUtils.abbreviate(item.message().english(), LONGEST_MESSAGE),
                item.number(),
                item.channel());
    }

    private static OutboxEntry item(Columns row) throws SQLException {
        return new OutboxEntry(
                row.text("number"),
                row.keyword("channel", Delivery.class),
                row.keyword("state", OutboxEntry.State.class),
                row.text("place"),
                row.text("account"),
                row.date("issued"),
                row.dateOrNull("due"),
                row.textOrNull("batch"),
                row.dateOrNull("since"),
                row.flag("late"),
                (int) row.number("code"),
                row.message());
    }

    /** How many items wait for a person's decision. */
    long troubled() {
        return count(Delivery.EMAIL, OutboxEntry.State.UNCERTAIN) + count(Delivery.KSEF, OutboxEntry.State.REJECTED);
    }

    public record Count(Delivery channel, OutboxEntry.State state, long items) {}

    /** Without those that are done with, whose number only grows. */
    public List<Count> counts() {
        return Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(OutboxEntry.State.values())
                        .filter(OutboxEntry.State::isOpen)
                        .map(state -> new Count(channel, state, shownCount(channel, state))))
                .filter(count -> count.items() > 0)
                .toList();
    }

    @Override
    public boolean withdraw(String number, String why) {
        List<OutboxEntry> items = of(List.of(number));
        update(items.stream()
                .filter(item -> item.state() == OutboxEntry.State.WAITING)
                .map(item -> item.in(OutboxEntry.State.WITHDRAWN, Text.plain(why)))
                .toList());
        return items.stream()
                .anyMatch(item -> item.state() != OutboxEntry.State.WAITING
                        && item.state() != OutboxEntry.State.WITHDRAWN
                        && item.state() != OutboxEntry.State.MOVED);
    }
}
