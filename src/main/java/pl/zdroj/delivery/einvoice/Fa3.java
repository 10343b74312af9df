package pl.zdroj.delivery.einvoice;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.invoicing.documents.Registration;
import pl.zdroj.invoicing.documents.SplitPayment;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.xml.XmlOut;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.ItemDetails;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.bill.VatRate;

/** Writes an invoice or a correction as FA(3). The order of elements is the schema's. */
public final class Fa3 {
    public static final String NAMESPACE = "http://crd.gov.pl/wzor/2025/06/25/13775/";

    static final int LONGEST_TEXT = 256;

    /** The schema takes no earlier time of making. */
    private static final Instant EARLIEST = Instant.parse("2025-09-01T00:00:00Z");

    private static final int YES = 1;
    private static final int NO = 2;
    private static final int BANK_TRANSFER = 6;
    private static final int TAXED_WITH_THE_INVOICE = 1;
    private static final int TAXED_WHEN_ISSUED = 2;

    private final XmlOut xml;
    private final DocumentView issued;
    private final Document document;
    private final Parties parties;
    private final Fa3Rows.Detail detail;

    private Fa3(XmlOut xml, DocumentView issued, Fa3Rows.Detail detail) {
        this.detail = detail;
        this.xml = xml;
        this.issued = issued;
        this.document = issued.document();
        this.parties = new Parties(xml, issued);
    }

    /** Dated by the day of issue rather than the clock, so that the same document gives the same bytes. */
    public static byte[] of(DocumentView issued) {
        return of(issued, issued.document().issued().atStartOfDay(Days.POLAND).toInstant());
    }

    /** With as much detail as KSeF's limit on a file's size leaves room for. */
    public static byte[] of(DocumentView issued, Instant made) {
        byte[] file = {};
        for (Fa3Rows.Detail detail : Fa3Rows.Detail.values()) {
            file = XmlOut.bytes(
                    "Faktura",
                    NAMESPACE,
                    xml -> new Fa3(xml, issued, detail).write(made.isBefore(EARLIEST) ? EARLIEST : made));
            if (file.length <= Preflight.MOST_BYTES) {
                break;
            }
        }
        return file;
    }

    private void write(Instant made) {
        xml.group(
                "Naglowek",
                () -> xml.value("KodFormularza", "FA", "kodSystemowy", "FA (3)", "wersjaSchemy", "1-0E")
                        .value("WariantFormularza", 3)
                        .value("DataWytworzeniaFa", made.truncatedTo(ChronoUnit.SECONDS))
                        .value("SystemInfo", "Zdrój"));
        parties.write();
        xml.group("Fa", this::invoice);
        footer();
    }

    private void footer() {
        Registration company = issued.settings().seller().registered();
        List<String> notes = Stream.of(
                        issued.settings().note(), StringUtils.normalizeSpace(Polish.registration(company)))
                .filter(StringUtils::isNotEmpty)
                .toList();
        if (!notes.isEmpty()) {
            xml.group("Stopka", () -> {
                notes.forEach(note -> xml.group("Informacje", () -> xml.value("StopkaFaktury", note)));
                if (company.krs() != null || company.regon() != null) {
                    xml.group("Rejestry", () -> xml.value("KRS", company.krs()).value("REGON", company.regon()));
                }
            });
        }
    }

    private void invoice() {
        DayRange period = document.details().period();
        BilledPeriod before = issued.change().before();
        xml.value("KodWaluty", "PLN")
                .value("P_1", document.issued())
                .value("P_2", document.number().text());
        xml.group("OkresFa", () -> xml.value("P_6_Od", period.first()).value("P_6_Do", period.last()));
        totals();
        xml.group("Adnotacje", this::annotations);
        xml.value("RodzajFaktury", before == null ? "VAT" : "KOR");
        Optional.ofNullable(document.details().corrects()).ifPresent(this::corrected);
        new Fa3Rows(xml, issued, detail).write();
        settlement(document.details().payable());
    }

    private void totals() {
        for (RateField field : RateField.values()) {
            List<Totals.AtRate> sums = issued.totals().rates().stream()
                    .filter(sum -> field.takes(RateField.code(sum.vatRate())))
                    .toList();
            if (!sums.isEmpty()) {
                xml.value(field.net, Money.sum(sums, Totals.AtRate::net));
                xml.value(field.vat, field.bearsVat() ? Money.sum(sums, Totals.AtRate::vat) : null);
            }
        }
        xml.value("P_15", document.gross());
    }

    private void annotations() {
        xml.value("P_16", NO)
                .value("P_17", NO)
                .value("P_18", NO)
                .value("P_18A", SplitPayment.isRequired(issued) ? YES : NO);
        xml.group("Zwolnienie", this::exemption);
        xml.group("NoweSrodkiTransportu", () -> xml.value("P_22N", YES));
        xml.value("P_23", NO);
        xml.group("PMarzy", () -> xml.value("P_PMarzyN", YES));
    }

    private void exemption() {
        List<String> provisions = issued.parts().stream()
                .map(Part::change)
                .flatMap(change -> Stream.concat(Stream.ofNullable(change.before()), Stream.of(change.after())))
                .flatMap(period -> period.charges().stream())
                .filter(line -> line.vat().equals(VatRate.EXEMPT))
                .map(line -> Optional.ofNullable(line.item())
                        .map(ItemDetails::exemption)
                        .orElse(Polish.say("xml.exempt")))
                .distinct()
                .toList();
        if (provisions.isEmpty()) {
            xml.value("P_19N", YES);
        } else {
            xml.value("P_19", YES).value("P_19A", brief(String.join("; ", provisions)));
        }
    }

    private void corrected(BilledPeriod.Invoice invoice) {
        KsefStamp stamp = issued.correctedStamp();
        xml.value(
                "PrzyczynaKorekty", brief(requireNonNullElse(document.details().reason(), "")));
        if (document.details().cause() != null) {
            xml.value("TypKorekty", document.raisesAnError() ? TAXED_WITH_THE_INVOICE : TAXED_WHEN_ISSUED);
        }
        xml.group(
                "DaneFaKorygowanej",
                () -> xml.value("DataWystFaKorygowanej", invoice.issued())
                        .value("NrFaKorygowanej", invoice.number())
                        .value(stamp == null ? "NrKSeFN" : "NrKSeF", YES)
                        .value("NrKSeFFaKorygowanej", stamp == null ? null : stamp.ksefNumber()));
        parties.writeFormerBuyer();
    }

    private void settlement(Payable payable) {
        if (payable.arrears().signum() > 0) {
            balance("Obciazenia", "SumaObciazen", payable.arrears(), Polish.say("balance.arrears"), payable);
        } else if (payable.overpaymentUsed().signum() > 0) {
            balance(
                    "Odliczenia",
                    "SumaOdliczen",
                    payable.overpaymentUsed().plus(payable.creditLeft()),
                    Polish.say("balance.overpayment"),
                    payable);
        }
        if (payable.amount().signum() > 0) {
            xml.group(
                    "Platnosc",
                    () -> xml.group("TerminPlatnosci", () -> xml.value("Termin", document.due()))
                            .value("FormaPlatnosci", BANK_TRANSFER)
                            .group(
                                    "RachunekBankowy",
                                    () -> xml.value("NrRB", payable.account().digits())));
        }
    }

    private void balance(String item, String sum, Money amount, String reason, Payable payable) {
        boolean credit = payable.creditLeft().signum() > 0;
        xml.group(
                "Rozliczenie",
                () -> xml.group(item, () -> xml.value("Kwota", amount).value("Powod", reason))
                        .value(sum, amount)
                        .value(
                                credit ? "DoRozliczenia" : "DoZaplaty",
                                credit ? payable.creditLeft() : payable.amount()));
    }

    static String brief(String text) {
        return StringUtils.abbreviate(text, "…", LONGEST_TEXT);
    }
}
