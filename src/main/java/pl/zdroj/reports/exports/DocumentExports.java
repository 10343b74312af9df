package pl.zdroj.reports.exports;

import static pl.zdroj.reports.exports.Export.Filter.ACCOUNT;
import static pl.zdroj.reports.exports.Export.Filter.DAYS;
import static pl.zdroj.reports.exports.Export.Filter.SERVICE_DAYS;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.reports.runfolder.LedgerRows;

/** The exports of issued documents. */
public record DocumentExports(
        SalesRegister register, TaxMonths taxMonths, Cancellations cancellations, Supplier<Jpk.Header> jpkHeader) {
    static final DayRange EVER = new DayRange(Days.ALWAYS, Days.NEVER);

    static final List<Export> ALL = List.of(
            Export.table("documents", (from, order) -> from.documents().documents(order.days()), DAYS, ACCOUNT),
            Export.table("lines", (from, order) -> from.documents().lines(order.days()), DAYS, ACCOUNT),
            Export.table("vat", (from, order) -> from.documents().vat(order.days()), DAYS, ACCOUNT),
            Export.filteringItself(
                    "sales",
                    (from, order) -> from.documents().summed(order, GroupSales::byGroup),
                    DAYS,
                    ACCOUNT,
                    SERVICE_DAYS),
            Export.filteringItself(
                    "subsidies",
                    (from, order) -> from.documents().summed(order, GroupSales::subsidies),
                    DAYS,
                    ACCOUNT,
                    SERVICE_DAYS),
            new Export(
                            "jpk",
                            List.of("xml"),
                            Set.of(DAYS),
                            (from, order, out) -> from.documents().jpk(order.days(), out.stream()))
                    .remarking("jpk.sales_only"),
            Export.table("cancelled", (from, order) -> from.documents().cancelled(order.days()), DAYS, ACCOUNT));

    private Listing documents(DayRange days) {
        return new Listing(
                "documents",
                ListUtils.union(LedgerRows.DOCUMENT, List.of("ksef_number", "to_pay", "bank_account")),
                Pages.mapped(register.withContents(register.issuedIn(days)), issued -> {
                    Payable payable = issued.document().details().payable();
                    return ListUtils.union(
                            LedgerRows.of(issued.document()),
                            Sql.values(
                                    issued.ksefNumber(),
                                    payable.amount(),
                                    payable.account().spaced()));
                }));
    }

    private Listing lines(DayRange days) {
        return new Listing(
                "lines",
                LedgerRows.LINE,
                Pages.flat(Pages.mapped(
                        register.withContents(register.issuedIn(days)),
                        issued -> issued.content().rows().stream()
                                .map(line -> LedgerRows.of(issued.document(), line))
                                .toList())));
    }

    /** @param taxDay none if the document is in no return */
    private record VatRow(
            Document document,
            String ksefNumber,
            Totals.AtRate sum,
            @Nullable LocalDate taxDay) {}

    private Listing vat(DayRange days) {
        return new ListingOf<>("vat", Pages.flat(Pages.mapped(register.issuedIn(days), this::vatRows)))
                .with("number", row -> row.document().number().text())
                .with("type", row -> row.document().type())
                .with("issued", row -> row.document().issued())
                .with("account", row -> row.document().account())
                .with("name", row -> row.document().details().buyer().address().name())
                .with("nip", row -> row.document().details().buyer().nip())
                .with("vat_rate", row -> row.sum().vatRate().cell())
                .with("net", row -> row.sum().net())
                .with("vat", row -> row.sum().vat())
                .with("gross", row -> row.sum().gross())
                .with("ksef_number", VatRow::ksefNumber)
                .with(
                        "jpk_month",
                        row -> row.taxDay() == null
                                ? ""
                                : YearMonth.from(row.taxDay()).toString())
                .listing();
    }

    private List<VatRow> vatRows(List<Document> page) {
        Map<Long, LocalDate> taxed = taxMonths.taxDays(page);
        List<Document> withVat = page.stream()
                .filter(document -> document.type() != DocumentType.NOTE)
                .toList();
        return register.pageWithContents(withVat).stream()
                .flatMap(issued -> issued.content().totals().rates().stream()
                        .map(sum -> new VatRow(
                                issued.document(),
                                issued.ksefNumber(),
                                sum,
                                taxed.get(issued.document().id()))))
                .toList();
    }

    /** @param sums of some bills, over the days whose service counts */
    private Listing summed(ExportOrder order, BiFunction<Iterable<Part>, DayRange, Listing> sums) {
        Iterable<Part> parts = register.parts(
                register.issuedIn(order.byService() ? EVER : order.days()),
                part -> order.account() == null || order.account().equals(part.account()));
        return sums.apply(parts, order.byService() ? order.days() : EVER);
    }

    private List<Text> jpk(DayRange month, OutputStream out) throws IOException {
        Jpk jpk = new Jpk(month, jpkHeader.get());
        WholeFiles.writeText(out, writer -> jpk.write(taxMonths.of(month), writer));
        return taxMonths.remarks(month);
    }

    /** What cancelled invoices have left unbilled, by the day on which each was given up, or else cancelled. */
    private Listing cancelled(DayRange days) {
        List<Cancellation> rows = cancellations.all().stream()
                .filter(row -> days.contains(
                        row.givenUp() == null ? row.cancelled() : row.givenUp().day()))
                .toList();
        return new ListingOf<>("cancelled", rows)
                .with("number", Cancellation::number)
                .with("account", Cancellation::account)
                .with("name", Cancellation::name)
                .with("period_start", row -> row.period().first())
                .with("period_end", row -> row.period().last())
                .with("water_m3", row -> row.water().m3())
                .with("sewage_m3", row -> row.sewage().m3())
                .with("net", row -> row.totals().net())
                .with("vat", row -> row.totals().vat())
                .with("gross", row -> row.totals().gross())
                .with("cancelled", Cancellation::cancelled)
                .with("cancelled_for", Cancellation::reason)
                .with(
                        "given_up",
                        row -> row.givenUp() == null ? null : row.givenUp().day())
                .with("who", row -> row.givenUp() == null ? "" : row.givenUp().who())
                .with("why", row -> row.givenUp() == null ? "" : row.givenUp().why())
                .listing();
    }
}
