package pl.zdroj.receivables.cash.web;

import static java.util.Objects.requireNonNullElseGet;
import static pl.zdroj.platform.web.Submission.Reason.OPTIONAL;
import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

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
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Downloads;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Pasted;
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
public record CashPages(CashService cash, WorkingDate workingDate) {
    /** @param after the voucher after which the page offers to print the cashier's latest */
    record Day(@Nullable LocalDate date, @Nullable Long after) {}

    record Reported(LocalDate date) {}

    record Collecting(String collector, Pasted list) {}

    record PayingOut(String account, @Nullable Money amount) {}

    record Moving(Money amount) {}

    record Numbered(String number) {}

    /** @param request the hidden {@link Form#ONCE} */
    record Showing(@Nullable String request) {
        CashDesk.Request once() {
            return CashDesk.Request.ofForm(request == null ? UUID.randomUUID().toString() : request);
        }
    }

    @GetMapping("/cash")
    ResponseEntity<?> desk(PageRequest request, Day shown) throws IOException {
        LocalDate day = requireNonNullElseGet(shown.date(), workingDate::get);
        CashReport report = cash.report(day);
        List<Link> links = new ArrayList<>();
        report.vouchers().stream()
                .filter(voucher -> shown.after() != null
                        && voucher.id() > shown.after()
                        && request.user().equals(Optional.of(voucher.cashier())))
                .reduce((earlier, later) -> later)
                .ifPresent(voucher -> links.add(pdf(voucher)
                        .saying("console.print_voucher", voucher.number().text())));
        links.add(new Link(Link.to("/cash/report", "date", day), Text.of("console.cash_report")));
        List<Voucher> newestFirst = new ArrayList<>(report.vouchers());
        Collections.reverse(newestFirst);
        return request.show(new DeskScreen(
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
                                request.view(),
                                newestFirst.isEmpty() ? 0 : newestFirst.get(0).id())
                        : List.of(),
                List.of(vouchers(newestFirst).shown(request))));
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
                                        Field.choosing("method", Voucher.Method.class),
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
                .cell("number", CashPages::pdf)
                .day("date", Voucher::issued)
                .cell("account", voucher -> voucher.account().isEmpty() ? Cells.EMPTY : Link.account(voucher.account()))
                .text("name", voucher -> voucher.party().address().name())
                .text("title", Voucher::title)
                .keyword("method", Voucher::method)
                .money("amount", Voucher::amount)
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

    @PostMapping(path = "/cash", params = "do=take")
    ResponseEntity<?> take(Submission form, CashDesk.Taking taking, Showing showing) throws IOException {
        return form.carryOut(OPTIONAL, cash.take(taking, workingDate.get(), showing.once()));
    }

    @PostMapping(path = "/cash", params = "do=collect")
    ResponseEntity<?> collect(Submission form, Collecting typed, Showing showing) throws IOException {
        CollectorsList list =
                CollectorsList.parse(typed.list().text(), form.request().view().label("list"));
        return form.carryOut(OPTIONAL, cash.collect(list, typed.collector(), workingDate.get(), showing.once()));
    }

    @PostMapping(path = "/cash", params = "do=pay_out")
    ResponseEntity<?> payOut(Submission form, PayingOut typed, Showing showing) throws IOException {
        return form.carryOut(OPTIONAL, cash.refund(typed.account(), typed.amount(), workingDate.get(), showing.once()));
    }

    @PostMapping(path = "/cash", params = "do=deposit")
    ResponseEntity<?> deposit(Submission form, Moving typed, Showing showing) throws IOException {
        return form.carryOut(OPTIONAL, cash.transfer(typed.amount(), true, workingDate.get(), showing.once()));
    }

    @PostMapping(path = "/cash", params = "do=top_up")
    ResponseEntity<?> topUp(Submission form, Moving typed, Showing showing) throws IOException {
        return form.carryOut(OPTIONAL, cash.transfer(typed.amount(), false, workingDate.get(), showing.once()));
    }

    @PostMapping(path = "/cash", params = "do=cancel_voucher")
    ResponseEntity<?> cancel(Submission form, Numbered voucher) throws IOException {
        return form.carryOut(REQUIRED, cash.cancel(voucher.number(), workingDate.get()));
    }

    @GetMapping("/cash/voucher")
    ResponseEntity<?> voucher(Numbered voucher) {
        return Downloads.pdf(cash.pdf(voucher.number()));
    }

    @GetMapping("/cash/report")
    ResponseEntity<?> report(Reported day) {
        return Downloads.pdf(cash.reportPdf(day.date()));
    }
}
