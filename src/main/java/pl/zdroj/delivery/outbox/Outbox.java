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
import pl.zdroj.platform.change.Milestone;
import pl.zdroj.platform.db.ChangedKeys;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.SavedTable;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Delivery;

/** The table of items. */
public record Outbox(Sql sql) {
    private static final int LONGEST_MESSAGE = 4000;
    private static final String COLUMNS =
            "state, place, account, issued, due, batch, since, late, code, message_pl, message_en, number, channel";

    public void add(Collection<Item> items) {
        new ChangedKeys(sql).note(SavedTable.OUTBOX, items, Item::number);
        sql.each(
                items,
                "insert into outbox (" + COLUMNS + ") values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                Outbox::columns);
    }

    public void update(Collection<Item> items) {
        sql.inTransaction(() -> {
            sql.each(
                    items,
                    "update outbox set state = ?, place = ?, account = ?, issued = ?, due = ?, batch = ?, since = ?, late = ?, code = ?,"
                            + " message_pl = ?, message_en = ? where number = ? and channel = ?",
                    Outbox::columns);
            new ChangedKeys(sql).note(SavedTable.OUTBOX, items, Item::number);
            if (items.stream()
                    .anyMatch(item -> item.state() == Item.State.SENT || item.state() == Item.State.UNCERTAIN)) {
                Milestone.deliveries(sql).raise();
            }
        });
    }

    public void update(Item item) {
        update(List.of(item));
    }

    public List<Item> of(Collection<String> numbers) {
        return sql.among(numbers, "select o.* from" + Sql.KEYS + "join outbox o on o.number = k.id", Outbox::item);
    }

    public Optional<Item> of(String number, Delivery channel) {
        return of(List.of(number)).stream()
                .filter(item -> item.channel() == channel)
                .findFirst();
    }

    /** In the order of sending. */
    public List<Item> after(String place, Delivery channel, Item.State state, int limit) {
        return sql.list(
                "select * from outbox where channel = ? and state = ? and place > ? order by channel, state, place limit "
                        + limit,
                Outbox::item,
                channel,
                state,
                place);
    }

    public Iterable<List<Item>> pages(Delivery channel, Item.State state, int size) {
        return Pages.of("", place -> after(place, channel, state, size), Item::place);
    }

    public Iterable<Item> all(Delivery channel, Item.State state) {
        return Pages.flat(pages(channel, state, Sql.PAGE));
    }

    public long count(Delivery channel, Item.State state) {
        return sql.number("select count(*) from outbox where channel = ? and state = ?", channel, state);
    }

    /** A long count is cached until something is issued, sent or decided, or the first item changes. */
    private long shownCount(Delivery channel, Item.State state) {
        List<Object> moment = List.of(
                Milestone.of(sql),
                sql.number("select max(id) from act"),
                sql.number("select sum(position_reached) from marker"),
                after("", channel, state, 1));
        return sql.longCount(moment, "select count(*) from outbox where channel = ? and state = ?", channel, state);
    }

    /** Says so while any document has no KSeF number, since the time for sending is seldom more than a working day. */
    public Optional<Text> ksefDeadline(LocalDate today, Announcements announced) {
        List<Item.State> open =
                Stream.of(Item.State.values()).filter(Item.State::isOpen).toList();
        Comparator<Item> urgency = Comparator.comparing((Item item) -> announced.deadline(item.issued()))
                .thenComparing(Item::place);
        return open.stream()
                .flatMap(state -> mayBeMostUrgent(state, announced))
                .min(urgency)
                .filter(first -> !new Documents(sql).areSamples())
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
    private Stream<Item> mayBeMostUrgent(Item.State state, Announcements announced) {
        Function<String, Optional<Item>> firstAfter =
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

    private static List<@Nullable Object> columns(Item item) {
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

    private static Item item(Columns row) throws SQLException {
        return new Item(
                row.text("number"),
                row.keyword("channel", Delivery.class),
                row.keyword("state", Item.State.class),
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
    public long troubled() {
        return count(Delivery.EMAIL, Item.State.UNCERTAIN) + count(Delivery.KSEF, Item.State.REJECTED);
    }

    public record Count(Delivery channel, Item.State state, long items) {}

    /** Without those that are done with, whose number only grows. */
    public List<Count> counts() {
        return Stream.of(Delivery.values())
                .flatMap(channel -> Stream.of(Item.State.values())
                        .filter(Item.State::isOpen)
                        .map(state -> new Count(channel, state, shownCount(channel, state))))
                .filter(count -> count.items() > 0)
                .toList();
    }
}
