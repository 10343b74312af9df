package pl.zdroj.console;

import jakarta.servlet.http.HttpServletResponse;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.export.Export;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Reports;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Keyword;

/** Monthly sales, and the exports. */
@Controller
class FinancePages {
    private final ConsoleState console;

    FinancePages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/finance")
    ResponseEntity<String> finance(PageRequest asked) throws IOException {
        NavigableMap<YearMonth, Documents.Sums> sales = console.office.reports().monthlySales();
        YearMonth last = sales.isEmpty() ? YearMonth.from(console.office.today()) : sales.lastKey();
        List<Chart.Column> columns = Stream.iterate(
                        sales.isEmpty() ? last : sales.firstKey(),
                        month -> !month.isAfter(last),
                        month -> month.plusMonths(1))
                .map(month -> new Chart.Column(
                        month,
                        sales.getOrDefault(month, Documents.Sums.ZERO)
                                .net()
                                .zloty()
                                .setScale(0, RoundingMode.HALF_UP),
                        false))
                .toList();
        Page page = new Page(asked, Text.of("menu.finance"));
        // The return that is due is last month's.
        for (YearMonth month : List.of(last.minusMonths(1), last)) {
            console.office
                    .reports()
                    .taxRemarks(month)
                    .forEach(remark -> page.note(Page.Tone.WARNING, Text.of("place.file", month, remark)));
        }
        return page.chart("console.sales", columns)
                .table(
                        "month documents net vat gross",
                        sales.descendingMap().entrySet().stream()
                                .limit(Chart.MOST_COLUMNS)
                                .toList(),
                        month -> List.of(
                                month.getKey(),
                                month.getValue().documents(),
                                month.getValue().net(),
                                month.getValue().vat(),
                                month.getValue().gross()))
                .heading("console.exports")
                .note(Page.Tone.QUIET, Text.of("console.exports_intro"))
                .form(Form.get(asked, "/finance/export")
                        .choice("export", "export.", Keyword.codes(Export.Kind.class))
                        .field("date", "from", last.atDay(1))
                        .field("date", "to", last.atEndOfMonth())
                        .optional("text", "account", "")
                        .buttons("xlsx", "csv"))
                .show();
    }

    @GetMapping("/finance/export")
    void export(PageRequest asked, HttpServletResponse response) throws IOException {

        Export.Kind kind = asked.keyword("export", Export.Kind.class);
        DayRange days = DayRange.ifAny(asked.date("from"), asked.date("to"))
                .orElseThrow(() -> Refusal.of("cell.before_start", asked.date("to"), asked.date("from")));
        String format = kind == Export.Kind.JPK ? "xml" : asked.text("do").equals("csv") ? "csv" : "xlsx";
        // Into a file first, so that a failure cannot pass for a short export.
        Path file = Files.createTempFile("zdroj-export", "");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                console.office
                        .reports()
                        .export(
                                new Reports.ExportOrder(
                                        kind,
                                        days,
                                        StringUtils.defaultIfEmpty(asked.text("account"), null),
                                        asked.language),
                                format,
                                out);
            }
            response.setContentType(MediaType.APPLICATION_OCTET_STREAM_VALUE);
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(kind.code() + "_" + days.last() + "." + format)
                            .build()
                            .toString());
            response.setContentLengthLong(Files.size(file));
            Files.copy(file, response.getOutputStream());
        } finally {
            Files.delete(file);
        }
    }
}
