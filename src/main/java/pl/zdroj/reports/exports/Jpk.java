package pl.zdroj.reports.exports;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import java.io.Writer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.xml.XmlOut;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.Totals;

/** The sales register of JPK_V7M(3) for one month. Purchases and the declaration are the accounting system's. */
public final class Jpk {
    public static final String NAMESPACE = "http://crd.gov.pl/wzor/2025/12/19/14090/";

    private static final YearMonth FIRST_MONTH = YearMonth.of(2026, 2);
    private static final int LONGEST_NAME = 240;
    /** The number of the field for each rate's net; its VAT is in the next. */
    private static final Map<String, Integer> FIELDS =
            Map.of("zw", 10, "0", 13, "5", 15, "7", 17, "8", 17, "22", 19, "23", 19);

    private static final int ZERO_RATED = 13;

    private final YearMonth month;
    private final Seller seller;
    private final Filer filer;
    private final Instant now;
    private long rows;
    private Money tax = Money.ZERO;

    /**
     * @param taxOffice its four-digit code
     * @param failures the days on which the Ministry announced that KSeF had failed (art. 106nf of the VAT act)
     */
    public record Filer(String taxOffice, String email, List<DayRange> failures) {}

    /** @param filer none if the job names none */
    public record Header(Seller seller, @Nullable Filer filer, Instant now) {}

    /** @throws Refusal unless the days are one whole month that the form covers */
    Jpk(DayRange days, Header header) {
        month = YearMonth.from(days.first());
        if (!days.equals(new DayRange(month.atDay(1), month.atEndOfMonth())) || month.isBefore(FIRST_MONTH)) {
            throw Refusal.of("jpk.one_month", FIRST_MONTH);
        }
        seller = header.seller();
        now = header.now();
        filer = Optional.ofNullable(header.filer()).orElseThrow(() -> Refusal.of("jpk.no_filer"));
    }

    void write(Iterable<StoredDocument> documents, Writer out) {
        XmlOut.write(out, "JPK", NAMESPACE, xml -> {
            xml.group(
                    "Naglowek",
                    () -> xml.value("KodFormularza", "JPK_VAT", "kodSystemowy", "JPK_V7M (3)", "wersjaSchemy", "1-0E")
                            .value("WariantFormularza", 3)
                            .value("DataWytworzeniaJPK", now.truncatedTo(ChronoUnit.SECONDS))
                            .value("NazwaSystemu", "Zdrój")
                            .value("CelZlozenia", 1, "poz", "P_7")
                            .value("KodUrzedu", filer.taxOffice())
                            .value("Rok", month.getYear())
                            .value("Miesiac", month.getMonthValue()));
            xml.group(
                    "Podmiot1",
                    () -> xml.group(
                            "OsobaNiefizyczna",
                            () -> xml.value("NIP", seller.nip())
                                    .value(
                                            "PelnaNazwa",
                                            StringUtils.left(seller.address().name(), LONGEST_NAME))
                                    .value("Email", filer.email())),
                    "rola",
                    "Podatnik");
            xml.group("Ewidencja", () -> {
                documents.forEach(issued -> xml.group("SprzedazWiersz", () -> row(xml, issued)));
                xml.group(
                        "SprzedazCtrl",
                        () -> xml.value("LiczbaWierszySprzedazy", rows).value("PodatekNalezny", tax));
                xml.group(
                        "ZakupCtrl", () -> xml.value("LiczbaWierszyZakupow", 0).value("PodatekNaliczony", Money.ZERO));
            });
        });
    }

    private void row(XmlOut xml, StoredDocument issued) {
        Document document = issued.document();
        Buyer buyer = document.details().buyer();
        LocalDate sold = document.details().period().last();
        xml.value("LpSprzedazy", ++rows)
                .value("NrKontrahenta", requireNonNullElse(buyer.nip(), "BRAK"))
                .value("NazwaKontrahenta", buyer.address().name())
                .value("DowodSprzedazy", document.number().text())
                .value("DataWystawienia", document.issued())
                .value("DataSprzedazy", sold.equals(document.issued()) ? null : sold);
        if (issued.stamp() != null) {
            xml.value("NrKSeF", issued.stamp().ksefNumber());
        } else if (document.details().ksef()) {
            xml.value(filer.failures().stream().anyMatch(days -> days.contains(document.issued())) ? "OFF" : "DI", 1);
        } else {
            xml.value("BFK", 1);
        }
        new TreeMap<>(issued.content().totals().rates().stream().collect(groupingBy(sum -> field(sum, document))))
                .forEach((field, sums) -> {
                    xml.value("K_" + field, Money.sum(sums, Totals.AtRate::net));
                    xml.value("K_" + (field + 1), field <= ZERO_RATED ? null : Money.sum(sums, Totals.AtRate::vat));
                });
        tax = tax.plus(document.vat());
    }

    private static int field(Totals.AtRate sum, Document document) {
        return Optional.ofNullable(FIELDS.get(sum.vatRate().code()))
                .orElseThrow(() -> Refusal.of("jpk.no_field", document.number().text(), sum.rate()));
    }
}
