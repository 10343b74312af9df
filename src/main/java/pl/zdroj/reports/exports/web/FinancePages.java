package pl.zdroj.reports.exports.web;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Chart;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.adjustments.MonthClosing;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.exports.Export;
import pl.zdroj.reports.exports.ExportOrder;
import pl.zdroj.reports.exports.Exports;
import pl.zdroj.reports.exports.MonthEnd;
import pl.zdroj.reports.exports.RegisterExports;
import pl.zdroj.reports.exports.RegisterTables;

/** Monthly sales, the exports, and how far the books are closed. */
@Controller
public record FinancePages(
        WorkingDate workingDate,
        MonthClosing monthClosing,
        MonthEnd monthEnd,
        Exports exports,
        RegisterExports registerExports) {
    public static final List<Link> TABS = List.of(
            new Link("/finance", Text.of("console.exports")),
            new Link("/finance/closing", Text.of("console.closing")),
            new Link("/finance/reconciliation", Text.of("export.reconciliation")));

    @GetMapping("/finance")
    ResponseEntity<?> finance(PageRequest request) throws IOException {
        NavigableMap<YearMonth, Documents.Sums> sales = monthEnd.monthlySales();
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
        Table months = new TableOf<>("months", List.copyOf(sales.descendingMap().entrySet()))
                .cell("month", month -> Cells.of(month.getKey()))
                .cell("documents", month -> Cells.of(month.getValue().documents()))
                .money("net", month -> month.getValue().net())
                .money("vat", month -> month.getValue().vat())
                .money("gross", month -> month.getValue().gross())
                .shown(request);
        List<Field.Option> kinds = Field.Option.of("export.", Export.names());
        return request.show(new FinanceScreen(
                TABS,
                workingDate.get(),
                last,
                monthClosing.closedThrough(),
                monthEnd.taxRemarks(last),
                kinds,
                chart,
                months));
    }

    record Wanted(
            String export,
            LocalDate from,
            LocalDate to,
            @Nullable String account,
            String by) {}

    /** From the page's form, to which a refusal leads back. */
    @GetMapping(path = "/finance/export", params = "_back")
    ResponseEntity<?> exportFromForm(Submission form, Wanted wanted) throws IOException {
        return export(form.request(), wanted);
    }

    @GetMapping("/finance/export")
    ResponseEntity<?> export(PageRequest request, Wanted wanted) throws IOException {
        Export export = Export.named(wanted.export());
        DayRange days = DayRange.ifAny(wanted.from(), wanted.to())
                .orElseThrow(() -> Refusal.of("cell.before_start", wanted.to(), wanted.from()));
        // With it, as the page asks, the headers and values are for people; without, for programs.
        boolean words = request.has("words");
        ExportOrder order =
                new ExportOrder(export, days, wanted.account(), wanted.by().equals("service"), request.language, words);
        String chosen = request.text("do").equals("csv") ? "csv" : "xlsx";
        String format =
                export.formats().contains(chosen) ? chosen : export.formats().get(0);
        String name = words ? export.title().in(request.language) : export.name();
        return Downloads.of(name + "_" + days.last() + "." + format, out -> exports.write(order, format, out));
    }

    record Register(InputKind kind) {}

    /** The register as it stands, in a form that imports again. */
    @GetMapping("/finance/register")
    ResponseEntity<?> register(PageRequest request, Register wanted) throws IOException {
        return workbook(wanted.kind().label(), register -> register.all(wanted.kind()), request.language);
    }

    @GetMapping(path = "/finance/register", params = "kind=expired")
    ResponseEntity<?> expiredMeters(PageRequest request) throws IOException {
        LocalDate today = workingDate.get();
        return workbook(
                Text.of("console.expired_meters"), register -> register.metersOn(today, true), request.language);
    }

    private ResponseEntity<?> workbook(Text name, Function<RegisterTables, Listing> table, Language language)
            throws IOException {
        return Downloads.of(
                name.in(language) + "_" + workingDate.get() + ".xlsx",
                out -> registerExports.write(table, language == Language.POLISH, "xlsx", out));
    }
}
