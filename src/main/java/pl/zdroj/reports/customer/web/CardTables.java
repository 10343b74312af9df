package pl.zdroj.reports.customer.web;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.Remedies;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.web.RowPages;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.Customers;
import pl.zdroj.reports.customer.IssuedLine;

/** The tables about one account that more than one page shows. */
public final class CardTables {
    private CardTables() {}

    /** @param used since the reading before, if the dial went forward */
    public record Read(
            String meter, Reading reading, @Nullable Volume used) {}

    /** The newest first. */
    public static List<Read> reads(List<Customers.MeterReadings> meters) {
        return meters.stream()
                .flatMap(log -> IntStream.range(0, log.readings().size())
                        .mapToObj(i -> new Read(
                                log.meter().id(),
                                log.readings().get(i),
                                i == 0
                                        ? null
                                        : log.meter()
                                                .shownBetween(
                                                        log.readings().get(i - 1),
                                                        log.readings().get(i))
                                                .orElse(null))))
                .sorted(Comparator.comparing((Read read) -> read.reading().date())
                        .reversed())
                .toList();
    }

    public static TableOf<Read> readings(String name, String account, List<Read> reads) {
        return new TableOf<>(name, reads)
                .column("meter", Read::meter)
                .column("date", read -> read.reading().date())
                .column("value", read -> read.reading().value())
                .column("used", Read::used)
                .column(
                        "status",
                        read -> read.reading().quantity() == null
                                ? read.reading().status()
                                : Text.of(
                                        "console.faulty_with",
                                        requireNonNull(read.reading().quantity())))
                .buttons(read -> {
                    Map<String, String> hidden = Map.of(
                            "id",
                            account,
                            "meter",
                            read.meter(),
                            "date",
                            read.reading().date().toString());
                    Link mend = new Link(
                            Link.to(
                                    "/holds/reading",
                                    "id",
                                    account,
                                    "meter",
                                    read.meter(),
                                    "date",
                                    read.reading().date()),
                            Text.of("button.mend"));
                    return Stream.<Object>of(
                                    new Cells.Change(mend),
                                    new Cells.Act("/holds/reading", "confirm", hidden),
                                    new Cells.Act("/holds/reading", "void", hidden))
                            .filter(button -> read.reading().status() == Reading.Status.OK
                                    || !(button instanceof Cells.Act act
                                            && act.deed().equals("confirm")))
                            .toList();
                });
    }

    static Object paidOnCardOf(String account, CustomerCards.Sent sent) {
        String buyer = sent.line().account();
        return buyer.equals(account)
                ? paid(sent)
                : new Link(Link.account(buyer).href(), Text.of("paid.by_payer", buyer));
    }

    static Object paid(CustomerCards.Sent sent) {
        return switch (sent.payment()) {
            case PAID -> new Cells.Badge(Tone.GOOD, Text.of("paid.paid"));
            case OPEN -> new Cells.Badge(Tone.PLAIN, Text.of("paid.open", sent.open()));
            case OVERDUE -> new Cells.Badge(Tone.BAD, Text.of("paid.overdue", sent.open()));
            case WRITTEN_OFF -> new Cells.Badge(Tone.PLAIN, Text.of("paid.written_off"));
            case NONE -> "";
        };
    }

    /** How, when and where, or why it was withdrawn. */
    static Text delivery(OutboxEntry item) {
        Text how = Text.of("place.file", Words.of(item.channel()), Words.of(item.state()));
        Text when = item.state() == OutboxEntry.State.SENT && item.since() != null
                ? Text.join(" ", List.of(how, Text.plain(item.since())))
                : how;
        return (item.state() == OutboxEntry.State.SENT || item.state() == OutboxEntry.State.WITHDRAWN)
                        && !item.message().equals(OutboxEntry.NO_MESSAGE)
                ? Text.join(". ", List.of(when, item.message()))
                : when;
    }

    public static List<Object> remedies(List<OutboxEntry> items) {
        return Stream.of(Remedies.Remedy.values())
                .filter(remedy -> items.stream().anyMatch(remedy::suits))
                .<Object>map(remedy -> new Cells.Act(
                        "/outbox", remedy.code(), Map.of("number", items.get(0).number())))
                .toList();
    }

    public static TableOf<IssuedLine> issued(String name, Rows<IssuedLine> rows, boolean numbered) {
        TableOf<IssuedLine> table = new TableOf<>(name, rows);
        if (numbered) {
            table.column("number", line -> Link.document(line.number())).column("issued", IssuedLine::issued);
        }
        return table.column(
                        "type",
                        line -> line.corrects().isEmpty() ? line.type() : Text.of("console.corrects", line.corrects()))
                .column("account", line -> Link.account(line.account()))
                .column("name", IssuedLine::name)
                .column("period", IssuedLine::period)
                .column("previous", IssuedLine::previous)
                .column("gross", IssuedLine::amount)
                .column("channel", IssuedLine::channel);
    }

    /** Rows of the register, with those of their columns that any of them fills. */
    public static TableOf<RegisterRow> rows(InputKind kind, List<RegisterRow> rows, List<String> columns, String back) {
        TableOf<RegisterRow> table = new TableOf<>(kind.code(), rows);
        columns.stream()
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .forEach(column -> table.column(
                        CellWords.labelKey(kind, column),
                        row -> CellWords.KEYWORDS.contains(column)
                                ? CellWords.value(kind, column, row.cell(column))
                                : CellWords.typed(kind, column, row.cell(column))));
        return table.buttons(row -> {
            List<Object> buttons = new ArrayList<>(List.of(new Cells.Change(
                    new Link(RowPages.address(kind, row.owner(), row.key(), back), Text.of("button.edit")))));
            if (kind == InputKind.METERS
                    && row.cell("removed").isEmpty()
                    && row.cell("share_from").isEmpty()) {
                buttons.add(new Cells.Change(new Link(
                        Link.to("/accounts/exchange", "id", row.owner(), "meter", row.key()),
                        Text.of("button.exchange"))));
            }
            if (kind != InputKind.ACCOUNTS || rows.size() > 1) {
                buttons.add(new Cells.Act(
                        "/rows", "withdraw", Map.of("kind", kind.code(), "owner", row.owner(), "key", row.key())));
            }
            return buttons;
        });
    }

    static TableOf<OldInvoice> oldInvoices(List<OldInvoice> old) {
        return new TableOf<>(
                        "old_invoices",
                        old.stream()
                                .sorted(Comparator.comparing(OldInvoice::issued).reversed())
                                .toList())
                .column("number", invoice -> Link.document(invoice.number()))
                .column("issued", OldInvoice::issued)
                .column("period", OldInvoice::period)
                .column("gross", OldInvoice::gross);
    }
}
