package pl.zdroj.reports.exports.web;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.web.Chart;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.payments.PaymentService;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.exports.Export;
import pl.zdroj.reports.exports.RegisterTables;
import pl.zdroj.reports.exports.Reports;

/** Monthly sales, the exports, and closing a month. */
@Controller
public record FinancePages(WorkingDate workingDate, PaymentService paymentService, Reports reports) {
    public static final List<Link> TABS = List.of(
            new Link("/finance", Text.of("console.exports")),
            new Link("/finance/closing", Text.of("console.closing")),
            new Link("/finance/reconciliation", Text.of("export.reconciliation")));

    @GetMapping("/finance")
    ResponseEntity<?> finance(PageRequest asked) throws IOException {
        NavigableMap<YearMonth, Documents.Sums> sales = reports.monthlySales();
        YearMonth last = sales.isEmpty() ? YearMonth.from(workingDate.today()) : sales.lastKey();
        Chart chart = Chart.of(
                Text.of("console.sales"),
                Stream.iterate(
                                sales.isEmpty() ? last.plusMonths(1) : sales.firstKey(),
                                month -> !month.isAfter(last),
                                month -> month.plusMonths(1))
                        .map(month -> new Chart.Column(
                                month,
                                sales.getOrDefault(month, Documents.Sums.ZERO)
                                        .net()
                                        .zloty()
                                        .setScale(0, RoundingMode.HALF_UP),
                                false))
                        .toList());
        List<Text> remarks = new ArrayList<>();
        // The return that is due is last month's.
        for (YearMonth month : List.of(last.minusMonths(1), last)) {
            reports.taxRemarks(month).forEach(remark -> remarks.add(Text.of("place.file", month, remark)));
        }
        Table months = new TableOf<>("months", List.copyOf(sales.descendingMap().entrySet()))
                .column("month", Map.Entry::getKey)
                .column("documents", month -> month.getValue().documents())
                .column("net", month -> month.getValue().net())
                .column("vat", month -> month.getValue().vat())
                .column("gross", month -> month.getValue().gross())
                .shown(asked);
        List<Field.Option> exports = Field.Option.of("export.", Keyword.codes(Export.ExportType.class));
        return asked.show(new FinanceScreen(
                TABS, workingDate.get(), last, paymentService.closedThrough(), remarks, exports, chart, months));
    }

    /** With {@code words}, as the page asks, the headers and values are for people; without, for programs. */
    @GetMapping("/finance/export")
    ResponseEntity<?> export(PageRequest asked) throws IOException {
        IOSupplier<ResponseEntity<?>> download = () -> {
            Export.ExportType kind = asked.keyword("export", Export.ExportType.class);
            DayRange days = DayRange.ifAny(asked.date("from"), asked.date("to"))
                    .orElseThrow(() -> Refusal.of("cell.before_start", asked.date("to"), asked.date("from")));
            String format =
                    kind == Export.ExportType.JPK ? "xml" : asked.text("do").equals("csv") ? "csv" : "xlsx";
            if (asked.text("by").equals("service") && !kind.takesDaysOfService()) {
                throw Refusal.of("export.by_issue_only");
            }
            Reports.ExportOrder order = new Reports.ExportOrder(
                    kind,
                    days,
                    asked.optional("account", asked::text),
                    asked.language,
                    asked.has("words"),
                    asked.text("by").equals("service"));
            String name = asked.has("words") ? asked.view().say("export." + kind.code()) : kind.code();
            return Downloads.of(name + "_" + days.last() + "." + format, out -> reports.export(order, format, out));
        };
        return asked.has("_back") ? new Submission(asked, "/finance").attempt(download) : download.get();
    }

    /** The register as it stands, in a form that imports again. */
    @GetMapping("/finance/register")
    ResponseEntity<?> register(PageRequest asked) throws IOException {
        boolean expired = asked.text("kind").equals("expired");
        LocalDate today = workingDate.get();
        Function<RegisterTables, Listing> table = register ->
                expired ? register.metersOn(today, true) : register.all(asked.keyword("kind", InputKind.class));
        return Downloads.of(
                asked.view().text(expired ? Text.of("console.expired_meters") : asked.keyword("kind", InputKind.class))
                        + "_" + today + ".xlsx",
                out -> reports.register(
                        asked.language == Language.POLISH ? table.andThen(RegisterTables::inPolish) : table,
                        "xlsx",
                        out));
    }

    @PostMapping("/finance/close")
    ResponseEntity<?> close(PageRequest asked) throws IOException {
        return new Submission(asked, "/finance")
                .carryOut(
                        Submission.Reason.REQUIRED,
                        () -> paymentService.closeMonth(asked.value("month", YearMonth.class), workingDate.get()));
    }
}
