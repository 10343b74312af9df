package pl.zdroj.reports.exports;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.DocumentView;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Part;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.reports.runfolder.LedgerRows;

/** The documents issued on some days. */
record Registers(Sql sql, DayRange days) {
    static Iterable<Part> parts(Sql sql, Documents.Range range, Predicate<Part> wanted) {
        Documents documents = new Documents(sql);
        return IterableUtils.filteredIterable(
                Pages.flat(Pages.mapped(
                        Pages.flat(Pages.mapped(documents.in(range), documents::whole)), DocumentView::parts)),
                wanted::test);
    }

    private Iterable<StoredDocument> stored() {
        Documents documents = new Documents(sql);
        return Pages.flat(Pages.mapped(documents.in(documents.issuedIn(days)), page -> StoredDocument.of(sql, page)));
    }

    Listing documents() {
        return new Listing(
                "documents",
                ListUtils.union(LedgerRows.DOCUMENT, List.of("ksef_number", "to_pay", "bank_account")),
                Pages.mapped(
                        stored(),
                        issued -> ListUtils.union(
                                LedgerRows.of(issued.document()),
                                Sql.values(
                                        issued.ksefNumber(),
                                        issued.document().details().payable().amount(),
                                        issued.document()
                                                .details()
                                                .payable()
                                                .account()
                                                .spaced()))));
    }

    Listing lines() {
        return new Listing(
                "lines",
                LedgerRows.LINE,
                Pages.flat(Pages.mapped(
                        stored(),
                        issued -> issued.content().rows().stream()
                                .map(line -> LedgerRows.of(issued.document(), line))
                                .toList())));
    }

    Listing vat() {
        Documents documents = new Documents(sql);
        return new Listing(
                "vat",
                List.of(
                        "number",
                        "type",
                        "issued",
                        "account",
                        "name",
                        "nip",
                        "vat_rate",
                        "net",
                        "vat",
                        "gross",
                        "ksef_number",
                        "jpk_month"),
                Pages.flat(Pages.mapped(documents.in(documents.issuedIn(days)), this::vat)));
    }

    private List<List<@Nullable Object>> vat(List<Document> page) {
        Map<Long, LocalDate> taxed = new TaxMonths(sql).taxDays(page);
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (StoredDocument issued : StoredDocument.of(
                sql,
                page.stream()
                        .filter(document -> document.type() != DocumentType.NOTE)
                        .toList())) {
            Document document = issued.document();
            Buyer buyer = document.details().buyer();
            issued.content()
                    .totals()
                    .rates()
                    .forEach(sum -> rows.add(Sql.values(
                            document.number().text(),
                            document.type(),
                            document.issued(),
                            document.account(),
                            buyer.address().name(),
                            buyer.nip(),
                            sum.vatRate().cell(),
                            sum.net(),
                            sum.vat(),
                            sum.gross(),
                            issued.ksefNumber(),
                            taxed.containsKey(document.id())
                                    ? YearMonth.from(taxed.get(document.id())).toString()
                                    : "")));
        }
        return rows;
    }
}
