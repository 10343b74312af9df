package pl.zdroj.delivery.einvoice;

import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.invoicing.explain.BillNotes;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.invoicing.pdf.WaterNotice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.xml.XmlOut;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.VatRate;
import pl.zdroj.rating.metering.MeterUse;
import pl.zdroj.tariffs.model.Services;

/** An FA(3) file's descriptions and rows. A correction has its bills' rows twice: as they were, and as they are. */
final class Fa3Rows {
    private static final int YES = 1;

    /** How much a file says. A collective invoice for some hundreds of addresses cannot say everything. */
    enum Detail {
        ALL,
        NO_READINGS,
        /** One row for each thing at one price, whatever its address. */
        SUMS
    }

    private final XmlOut xml;
    private final DocumentView issued;
    private final Detail detail;
    private int rows;

    Fa3Rows(XmlOut xml, DocumentView issued, Detail detail) {
        this.xml = xml;
        this.issued = issued;
        this.detail = detail;
    }

    private record Row(String name, String unit, BigDecimal price, VatRate vat, boolean before) {}

    private record Sum(BigDecimal quantity, Money net) {
        Sum plus(Sum other) {
            return new Sum(quantity.add(other.quantity), net.plus(other.net));
        }
    }

    void write() {
        List<Map.Entry<Row, Sum>> all = issued.lines().isEmpty() ? List.of() : ListUtils.union(rows(true), rows(false));
        if (issued.settings().rehearsal()) {
            describe(Polish.say("xml.note"), Polish.say("rehearsal"));
        }
        if (issued.isCollective()) {
            describe(Polish.say("collective"), Polish.say("collective.count", issued.accountCount()));
        }
        if (issued.bill().terms().old()) {
            describe(Polish.say("xml.old"), Polish.say("xml.old_system"));
        }
        if (detail == Detail.SUMS) {
            describe(Polish.say("xml.merged"), Integer.toString(all.size()));
            all.stream()
                    .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, Sum::plus, LinkedHashMap::new))
                    .forEach(this::row);
        } else {
            issued.parts().forEach(this::describe);
            all.forEach(row -> row(row.getKey(), row.getValue()));
        }
    }

    private List<Map.Entry<Row, Sum>> rows(boolean before) {
        List<Map.Entry<Row, Sum>> found = new ArrayList<>();
        for (Part part : issued.parts()) {
            Stream.ofNullable(before ? part.change().before() : part.change().after())
                    .flatMap(period -> period.charges().stream())
                    .forEach(line -> found.add(Map.entry(
                            new Row(name(part, line), Polish.unit(line), line.unitPrice(), line.vat(), before),
                            new Sum(BillNotes.quantity(line), line.net()))));
        }
        return found;
    }

    private String name(Part part, Line line) {
        if (detail == Detail.SUMS) {
            return name(line, issued.document().details().period());
        }
        String note = line.item() == null || line.item().note() == null
                ? ""
                : "; " + line.item().note();
        String name = name(line, line.days());
        return (issued.isCollective() ? Polish.say("xml.of_account", name, part.account()) : name) + note;
    }

    /** An item's or an indicator's code would mean nothing to the buyer. */
    private static String name(Line line, DayRange days) {
        return line.group().isEmpty() || line.kind() == LineKind.ITEM || line.kind() == LineKind.SURCHARGE
                ? Polish.item(line) + ", " + Polish.show(days)
                : Polish.say("xml.item", Polish.item(line), line.group(), days);
    }

    private void row(Row row, Sum sum) {
        xml.group(
                "FaWiersz",
                () -> xml.value("NrWierszaFa", ++rows)
                        .value("P_7", StringUtils.abbreviate(row.name(), "…", Preflight.LONGEST_NAME))
                        .value("P_8A", row.unit())
                        .value("P_8B", sum.quantity())
                        .value("P_9A", row.price())
                        .value("P_11", sum.net())
                        .value("P_12", RateField.code(row.vat()))
                        .value("StanPrzed", row.before() ? YES : null));
    }

    private void describe(Part part) {
        Bill bill = part.bill();
        if (issued.isCollective()) {
            describe(Polish.say("xml.address", part.account()), part.supplyAddress());
        } else if (bill.account().supply().services() != Services.NONE) {
            describe(Polish.say("supply"), issued.supplyAddress());
        }
        if (detail == Detail.ALL) {
            bill.tariffs().forEach(tariff -> describe(Polish.say("tariff"), Polish.groups(tariff)));
            if (part.change().after().state() == BilledPeriod.State.BILLED) {
                describeUse(bill);
                WaterNotice.of(part.change().after()).ifPresent(this::describe);
            }
        }
    }

    private void describe(WaterNotice notice) {
        describe(Polish.say("xml.water_price"), notice.price());
        describe(Polish.say("xml.water_use"), notice.use());
    }

    private void describeUse(Bill bill) {
        for (MeterUse use : bill.usage().meters()) {
            describe(
                    Polish.say("xml.meter", use.meter()),
                    Polish.say(
                            "xml.readings",
                            use.role().label(),
                            use.opening().day(),
                            Polish.state(use.opening()),
                            use.closing().day(),
                            Polish.state(use.closing()),
                            use.total(),
                            Polish.source(use)));
        }
        bill.balances().stream()
                .filter(balance -> balance.flatCount() > 0)
                .forEach(balance -> describe(
                        Polish.say("building"),
                        Polish.say(
                                "xml.building",
                                Text.of("kind." + balance.service().code()),
                                balance.own(),
                                balance.flats(),
                                balance.billed())));
        BillNotes.of(bill).forEach(note -> describe(Polish.say("xml.note"), note.polish()));
    }

    private void describe(String key, String value) {
        xml.group("DodatkowyOpis", () -> xml.value("Klucz", Fa3.brief(key)).value("Wartosc", Fa3.brief(value)));
    }
}
