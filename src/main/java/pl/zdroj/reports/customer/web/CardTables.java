package pl.zdroj.reports.customer.web;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import pl.zdroj.reports.customer.CustomerDocuments;
import pl.zdroj.reports.customer.IssuedLine;
import pl.zdroj.reports.customer.MeterReadings;

/** The tables about one account that more than one page shows. */
public final class CardTables {
    private CardTables() {}

    /** @param used since the reading before, if the dial went forward */
    public record Read(
            String meter, Reading reading, @Nullable Volume used) {}

    /** The newest first. */
    public static List<Read> reads(List<MeterReadings> meters) {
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
                .text("meter", Read::meter)
                .day("date", read -> read.reading().date())
                .cell("value", read -> Cells.of(read.reading().value()))
                .cell("used", read -> Cells.of(read.used()))
                .words(
                        "status",
                        read -> read.reading().quantity() == null
                                ? read.reading().status().label()
                                : Text.of(
                                        "console.faulty_with",
                                        requireNonNull(read.reading().quantity())))
                .buttons(read -> remedies(account, read));
    }

    private static List<TableCell> remedies(String account, Read read) {
        String date = read.reading().date().toString();
        Map<String, String> hidden = Map.of("id", account, "meter", read.meter(), "date", date);
        TableCell mend = new Cells.Change(new Link(
                Link.to("/holds/reading", "id", account, "meter", read.meter(), "date", date), Text.of("button.mend")));
        TableCell voiding = new Cells.Act("/holds/reading", "void", hidden);
        return read.reading().status() == Reading.Status.OK
                ? List.of(mend, new Cells.Act("/holds/reading", "confirm", hidden), voiding)
                : List.of(mend, voiding);
    }

    static TableCell paidOnCardOf(String account, CustomerDocuments.Sent sent) {
        String buyer = sent.line().account();
        return buyer.equals(account)
                ? paid(sent)
                : new Link(Link.account(buyer).href(), Text.of("paid.by_payer", buyer));
    }

    static TableCell paid(CustomerDocuments.Sent sent) {
        return switch (sent.payment()) {
            case PAID -> new Cells.Badge(Tone.GOOD, Text.of("paid.paid"));
            case OPEN -> new Cells.Badge(Tone.PLAIN, Text.of("paid.open", sent.open()));
            case OVERDUE -> new Cells.Badge(Tone.BAD, Text.of("paid.overdue", sent.open()));
            case WRITTEN_OFF -> new Cells.Badge(Tone.PLAIN, Text.of("paid.written_off"));
            case NONE -> Cells.EMPTY;
        };
    }

    public static TableOf<IssuedLine> issued(String name, Rows<IssuedLine> rows, boolean numbered) {
        TableOf<IssuedLine> table = new TableOf<>(name, rows);
        if (numbered) {
            table.cell("number", line -> Link.document(line.number())).day("issued", IssuedLine::issued);
        }
        return table.words("type", CardTables::type)
                .cell("account", line -> Link.account(line.account()))
                .text("name", IssuedLine::name)
                .cell("period", line -> Cells.of(line.period()))
                .money("previous", IssuedLine::previous)
                .money("gross", IssuedLine::amount)
                .keyword("channel", IssuedLine::channel);
    }

    static TableOf<OldInvoice> oldInvoices(List<OldInvoice> old) {
        return new TableOf<>(
                        "old_invoices",
                        old.stream()
                                .sorted(Comparator.comparing(OldInvoice::issued).reversed())
                                .toList())
                .cell("number", invoice -> Link.document(invoice.number()))
                .day("issued", OldInvoice::issued)
                .cell("period", invoice -> Cells.of(invoice.period()))
                .money("gross", OldInvoice::gross);
    }

    static Text type(IssuedLine line) {
        return line.corrects().isEmpty() ? line.type().label() : Text.of("console.corrects", line.corrects());
    }
}
