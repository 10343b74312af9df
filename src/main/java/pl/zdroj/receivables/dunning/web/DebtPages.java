package pl.zdroj.receivables.dunning.web;

import static pl.zdroj.platform.web.Submission.Reason.OPTIONAL;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.interest.InterestRateService;

/** Who is in arrears and what is proposed for each, and the rate that interest goes by. */
@Controller
public record DebtPages(WorkingDate workingDate, DebtService debtService, InterestRateService interestRateService) {
    record Rate(@Nullable BigDecimal percent, @Nullable LocalDate from) {}

    @GetMapping("/debts")
    ResponseEntity<?> list(PageRequest request) throws IOException {
        Table debtors = new TableOf<>("debtors", debtService.cases())
                .cell(
                        "account",
                        one -> new Link(
                                Link.to(
                                        "/accounts/one",
                                        "id",
                                        one.debtor().account().id(),
                                        "tab",
                                        "debts"),
                                one.debtor().account().id()))
                .text("name", one -> one.debtor().account().buyer().address().name())
                .money("overdue", one -> one.debtor().arrears())
                .day(
                        "oldest_due",
                        one -> one.debtor().overdue().isEmpty()
                                ? null
                                : one.debtor().oldestDue())
                .keyword("step", one -> one.step().kind())
                .words("reason", DebtService.Case::why)
                .shown(request);
        LocalDate today = workingDate.get();
        Link lapsing = new Link(
                Link.to("/finance/export", "export", "limitation", "words", "yes", "from", today, "to", today),
                Text.of("export.limitation"));
        Panel rate = Panel.of(
                "rate",
                request.view().form("/debts/rate"),
                List.of(
                        Field.asking("percent", "number", "")
                                .labelled("new_rate")
                                .optional(),
                        Field.asking("from", "date", "").labelled("rate_from").optional()),
                "rate");
        return request.show(new DeskScreen(
                Text.of("menu.debts"),
                List.of(),
                Optional.empty(),
                List.of(),
                List.of(Text.join(" ", interestRateService.known())),
                List.of(lapsing),
                List.of(
                        interestRateService.stale().isPresent() ? rate.opened() : rate,
                        Panel.of(
                                        "letters",
                                        request.view().form("/runs", "date", today),
                                        List.of(),
                                        "remind",
                                        "demand",
                                        "interest")
                                .opened()),
                List.of(debtors)));
    }

    @PostMapping("/debts/rate")
    ResponseEntity<?> confirmRate(Submission form, Rate typed) throws IOException {
        return form.carryOut(OPTIONAL, interestRateService.confirm(typed.percent(), typed.from(), workingDate.get()));
    }
}
