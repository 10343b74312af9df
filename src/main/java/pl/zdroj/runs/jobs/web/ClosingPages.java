package pl.zdroj.runs.jobs.web;

import static java.util.Objects.requireNonNullElseGet;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.reports.exports.MonthEnd;
import pl.zdroj.reports.exports.Reconciliation;
import pl.zdroj.reports.exports.web.FinancePages;
import pl.zdroj.tariffs.files.TariffService;
import pl.zdroj.tariffs.model.Tariff;

/** The reconciliation, and the letters of a month's or a year's end. */
@Controller
public record ClosingPages(WorkingDate workingDate, TariffService tariffService, MonthEnd monthEnd) {

    record Chosen(@Nullable YearMonth month) {}

    @GetMapping("/finance/closing")
    ResponseEntity<?> closing(PageRequest request) {
        LocalDate today = workingDate.get();
        LocalDate yearEnd = today.withDayOfYear(1).minusDays(1);
        List<String> areas = tariffService.folders().tariffs().all().stream()
                .filter(tariff -> !tariff.subsidies().isEmpty())
                .map(Tariff::area)
                .distinct()
                .toList();
        List<Panel> panels = new ArrayList<>(List.of(Panel.of(
                        "confirm_balances",
                        request.view().form("/runs", "date", today, "for", "balances"),
                        List.of(
                                Field.asking("day", "date", yearEnd.toString()).labelled("as_of"),
                                Field.choosing("whom", Field.Option.of("whom.", List.of("firms", "all"))),
                                Field.asking("account", "account", "")
                                        .labelled("only_account")
                                        .optional()),
                        "confirm_balances")
                .opened()));
        if (!areas.isEmpty()) {
            panels.add(Panel.of(
                            "claim_subsidy",
                            request.view().form("/runs", "date", today, "for", "subsidy"),
                            List.of(
                                    Field.choosing("area", Field.Option.plain(areas)),
                                    Field.asking("account", "account", "").labelled("gmina"),
                                    Field.asking(
                                                    "day",
                                                    "date",
                                                    today.withDayOfMonth(1)
                                                            .minusDays(1)
                                                            .toString())
                                            .labelled("issued_through")),
                            "claim_subsidy")
                    .opened());
        }
        List<Link> accrual = Stream.of("accrual", "accrual_entry")
                .map(kind -> new Link(
                        Link.to("/finance/export", "export", kind, "words", "yes", "from", yearEnd, "to", yearEnd),
                        Text.of("console.as_of", Text.of("export." + kind), yearEnd)))
                .toList();
        return request.show(new DeskScreen(
                Text.of("menu.finance"),
                FinancePages.TABS,
                Optional.empty(),
                List.of(),
                List.of(),
                accrual,
                panels,
                List.of()));
    }

    /** It reads the whole journal, so it waits to be asked for a month. */
    @GetMapping("/finance/reconciliation")
    ResponseEntity<?> reconciliation(PageRequest request, Chosen chosen) throws IOException {
        YearMonth month = requireNonNullElseGet(
                chosen.month(), () -> YearMonth.from(workingDate.get()).minusMonths(1));
        List<Table> tables = new ArrayList<>();
        if (chosen.month() != null) {
            tables.add(new TableOf<>(
                            "reconciliation", monthEnd.reconcile(new DayRange(month.atDay(1), month.atEndOfMonth())))
                    .words("check", Reconciliation.Comparison::title)
                    .money("register", Reconciliation.Comparison::register)
                    .money("journal", Reconciliation.Comparison::journal)
                    .money("difference", Reconciliation.Comparison::difference)
                    .cell(
                            "verdict",
                            one -> new Cells.Badge(
                                    one.verdict() == Reconciliation.Verdict.DIFFERS ? Tone.BAD : Tone.GOOD,
                                    one.verdict().label()))
                    .cell(
                            "details",
                            one -> new Cells.Lines(one.items().stream()
                                    .map(item -> Text.of("place.file", item.what(), item.amount()))
                                    .toList()))
                    .shown(request));
        }
        return request.show(new DeskScreen(
                Text.of("menu.finance"),
                FinancePages.TABS,
                Optional.of(Field.asking("month", "month", month.toString())),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                tables));
    }
}
