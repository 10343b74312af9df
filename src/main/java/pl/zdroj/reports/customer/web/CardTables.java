package pl.zdroj.reports.customer.web;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.metering.Reading;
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
                    return Stream.<TableCell>of(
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
