package pl.zdroj.receivables.cash.web;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.View;
import pl.zdroj.receivables.cash.CashDesk;
import pl.zdroj.receivables.cash.CashReport;
import pl.zdroj.receivables.cash.CashService;
import pl.zdroj.receivables.cash.CollectorsList;
import pl.zdroj.receivables.cash.Voucher;

/** The cash desk. */
@Controller
public record CashPages(WorkingDate workingDate, CashService cashService) {

    @GetMapping("/cash")
    ResponseEntity<?> desk(PageRequest asked) throws IOException {
        LocalDate day = asked.dateOrWorkingDate("date");
        CashReport report = cashService.report(day);
        List<Link> links = new ArrayList<>();
        report.vouchers().stream()
                .filter(voucher -> asked.has("after")
                        && voucher.id() > asked.id("after")
                        && asked.user().equals(Optional.of(voucher.cashier())))
                .reduce((earlier, later) -> later)
                .ifPresent(voucher -> links.add(pdf(voucher)
                        .saying("console.print_voucher", voucher.number().text())));
        links.add(new Link(Link.to("/cash/report", "date", day), Text.of("console.cash_report")));
        List<Voucher> newestFirst = new ArrayList<>(report.vouchers());
        Collections.reverse(newestFirst);
        return asked.show(new DeskScreen(
                Text.of("menu.cash"),
                List.of(),
                Optional.of(Field.asking("date", "date", day.toString())),
                List.of(
                        Fact.of("cash_opening", report.opening()),
                        Fact.of("cash_taken", report.taken()),
                        Fact.of("cash_paid_out", report.paidOut()),
                        Fact.of("cash_after", report.closing(), !report.agreesWithJournal()),
                        Fact.of("by_card", report.byCard())),
                report.agreesWithJournal() ? List.of() : List.of(Text.of("cash.differs", report.booked())),
                links,
                day.equals(workingDate.get())
                        ? panels(
                                asked.view(),
                                newestFirst.isEmpty() ? 0 : newestFirst.get(0).id())
                        : List.of(),
                List.of(vouchers(newestFirst).shown(asked))));
    }

    /** @param last the day's latest voucher, after which the page will offer to print the new one */
    private static List<Panel> panels(View view, long last) {
        Field account = Field.asking("account", "account", "");
        Field amount = Field.asking("amount", "number", "");
        // Sent twice, a form gives the same request. Each time the page is shown, it has new ones.
        Function<String, Panel> blank = name -> {
            String request = UUID.randomUUID().toString();
            return Panel.of(name, view.form("/cash", "for", name, Form.ONCE, request), List.of())
                    .leadingTo(Link.to("/cash", "after", last));
        };
        return List.of(
                blank.apply("take")
                        .asking(
                                List.of(
                                        account,
                                        amount,
                                        Field.choosing(
                                                "method",
                                                Field.Option.of("method.", Keyword.codes(Voucher.Method.class))),
                                        Field.asking("document", "text", "").optional()),
                                "take")
                        .opened(),
                blank.apply("collect")
                        .asking(
                                List.of(Field.asking("collector", "text", ""), Field.asking("list", "lines", "")),
                                "collect"),
                blank.apply("pay_out")
                        .asking(
                                List.of(
                                        account,
                                        amount.labelled("amount_or_asked").optional()),
                                "pay_out"),
                blank.apply("transfer").asking(List.of(amount), "deposit", "top_up"));
    }

    public static TableOf<Voucher> vouchers(List<Voucher> vouchers) {
        Set<String> cancelled = vouchers.stream()
                .flatMap(voucher -> Stream.ofNullable(voucher.cancels()))
                .collect(Collectors.toSet());
        return new TableOf<>("vouchers", vouchers)
                .column("number", CashPages::pdf)
                .column("date", Voucher::issued)
                .column("account", voucher -> voucher.account().isEmpty() ? "" : Link.account(voucher.account()))
                .column("name", voucher -> voucher.party().address().name())
                .column("title", Voucher::title)
                .column("method", Voucher::method)
                .column("amount", Voucher::amount)
                .buttons(voucher -> voucher.cancels() != null
                                || cancelled.contains(voucher.number().text())
                        ? List.of()
                        : List.of(new Cells.Act(
                                "/cash",
                                "cancel_voucher",
                                Map.of("number", voucher.number().text()))));
    }

    private static Link pdf(Voucher voucher) {
        return new Link(
                Link.to("/cash/voucher", "number", voucher.number().text()),
                voucher.number().text());
    }

    @PostMapping("/cash")
    ResponseEntity<?> act(PageRequest asked) throws IOException {
        return new Submission(asked, "/cash")
                .carryOut(
                        asked.text("do").equals("cancel_voucher")
                                ? Submission.Reason.REQUIRED
                                : Submission.Reason.OPTIONAL,
                        () -> {
                            LocalDate day = workingDate.get();
                            CashDesk.Request request = CashDesk.Request.ofForm(
                                    asked.text(Form.ONCE).isEmpty()
                                            ? UUID.randomUUID().toString()
                                            : asked.text(Form.ONCE));
                            return switch (asked.text("do")) {
                                case "take" ->
                                    cashService.take(
                                            new CashDesk.Taking(
                                                    asked.text("account"),
                                                    asked.money("amount"),
                                                    asked.keyword("method", Voucher.Method.class),
                                                    asked.optional("document", asked::text)),
                                            day,
                                            request);
                                case "collect" ->
                                    cashService.collect(
                                            CollectorsList.parse(
                                                    asked.asTyped("list"),
                                                    asked.view().label("list")),
                                            asked.text("collector"),
                                            day,
                                            request);
                                case "pay_out" ->
                                    cashService.refund(
                                            asked.text("account"),
                                            asked.optional("amount", asked::money),
                                            day,
                                            request);
                                case "deposit", "top_up" ->
                                    cashService.transfer(
                                            asked.money("amount"),
                                            asked.text("do").equals("deposit"),
                                            day,
                                            request);
                                case "cancel_voucher" -> cashService.cancel(asked.text("number"), day);
                                default -> throw Refusal.of("console.no_page");
                            };
                        });
    }

    @GetMapping("/cash/voucher")
    ResponseEntity<?> voucher(PageRequest asked) throws IOException {
        return Downloads.pdf(cashService.pdf(asked.text("number")));
    }

    @GetMapping("/cash/report")
    ResponseEntity<?> report(PageRequest asked) throws IOException {
        return Downloads.pdf(cashService.reportPdf(asked.date("date")));
    }
}
