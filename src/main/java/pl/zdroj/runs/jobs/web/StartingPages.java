package pl.zdroj.runs.jobs.web;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.jobs.StoppedRuns;
import pl.zdroj.runs.preview.Reviews;

/** Starting a run of bills or letters, and finishing or abandoning one. */
@Controller
public record StartingPages(RunTasks runTasks, BillingRuns billingRuns, StoppedRuns stoppedRuns, Reviews reviews) {
    /** What the forms that start a run share. */
    record Start(LocalDate date, String account, String route, String message) {
        /** None for everybody. */
        @Nullable
        String onlyAccount() {
            return account.isEmpty() ? null : account;
        }
    }

    record Dated(LocalDate date) {}

    record Accepting(LocalDate date, Money total) {}

    record CuttingOff(@Nullable LocalDate day) {}

    record Confirming(LocalDate day, String whom) {}

    record Claiming(String area, @Nullable LocalDate day) {}

    @PostMapping(path = "/runs", params = "do=start")
    ResponseEntity<?> bill(Submission form, Start typed) {
        List<String> routes = typed.route().isEmpty() ? List.of() : List.of(typed.route());
        return start(
                form,
                typed,
                RunRequest.Billing.of(
                        routes, Stream.ofNullable(typed.onlyAccount()).toList()));
    }

    @PostMapping(path = "/runs", params = "do=invoice")
    ResponseEntity<?> invoice(Submission form, Start typed) {
        return start(form, typed, new RunRequest.OneOffInvoice(typed.account()));
    }

    @PostMapping(path = "/runs", params = "do=interest")
    ResponseEntity<?> chargeInterest(Submission form, Start typed) {
        return start(form, typed, new LetterRequest.DebtLetters(RunAction.CHARGE_INTEREST, typed.onlyAccount()));
    }

    @PostMapping(path = "/runs", params = "do=remind")
    ResponseEntity<?> remind(Submission form, Start typed) {
        return start(form, typed, new LetterRequest.DebtLetters(RunAction.REMIND, typed.onlyAccount()));
    }

    @PostMapping(path = "/runs", params = "do=demand")
    ResponseEntity<?> demand(Submission form, Start typed) {
        return start(form, typed, new LetterRequest.DebtLetters(RunAction.DEMAND, typed.onlyAccount()));
    }

    @PostMapping(path = "/runs", params = "do=cut_off")
    ResponseEntity<?> cutOff(Submission form, Start typed, CuttingOff notice) {
        return start(form, typed, new LetterRequest.CutOff(typed.account(), notice.day()));
    }

    @PostMapping(path = "/runs", params = "do=call_off")
    ResponseEntity<?> callOff(Submission form, Start typed) {
        return start(form, typed, new LetterRequest.DebtLetters(RunAction.CALL_OFF, typed.account()));
    }

    @PostMapping(path = "/runs", params = "do=confirm_balances")
    ResponseEntity<?> confirmBalances(Submission form, Start typed, Confirming balances) {
        return start(
                form,
                typed,
                new LetterRequest.Confirmations(
                        typed.onlyAccount(), balances.day(), balances.whom().equals("all")));
    }

    @PostMapping(path = "/runs", params = "do=claim_subsidy")
    ResponseEntity<?> claimSubsidy(Submission form, Start typed, Claiming claim) {
        return start(form, typed, new LetterRequest.SubsidyNote(typed.account(), claim.area(), claim.day()));
    }

    private ResponseEntity<?> start(Submission form, Start typed, RunRequest request) {
        if (!typed.route().isEmpty() && !(request instanceof RunRequest.Billing)) {
            throw Refusal.of("console.route_only_bills");
        }
        return runTasks.start(
                form,
                new RunOrder(request, typed.date(), form.request().authorWithAnyReason()).saying(typed.message()));
    }

    @PostMapping(path = "/runs", params = "do=accept")
    ResponseEntity<?> accept(Submission form, Accepting typed) {
        return runTasks.start(
                form,
                stoppedRuns.accepting(
                        typed.date(), typed.total(), form.request().authorWithAnyReason()));
    }

    /** A dry run for a script, which then reads its report. */
    @PostMapping(path = "/runs", params = "do=preview")
    ResponseEntity<?> preview(Submission form, Dated typed) {
        RunOrder order = new RunOrder(RunRequest.Billing.ALL, typed.date(), null).in(form.request().language);
        runTasks.preview(form, Text.of("button.preview"), task -> reviews.ofRun(order, task));
        return PageRequest.goTo("/runs");
    }

    @PostMapping(path = "/runs", params = "do=restart")
    ResponseEntity<?> restart(Submission form) {
        Text title = Text.of("button.restart");
        Language language = form.request().language;
        return form.request().has("review")
                ? runTasks.preview(form, title, task -> reviews.ofRestart(language, task))
                : finish(form, title, form.request().authorWithAnyReason());
    }

    @PostMapping(path = "/runs", params = "do=abandon")
    ResponseEntity<?> abandon(Submission form) throws IOException {
        Proposal abandon = stoppedRuns.abandon();
        return form.carryOut(Submission.Reason.OPTIONAL, Proposal.of(abandon::preview, (by, asSeen) -> {
            ChangeResult done = abandon.apply(by, asSeen);
            finish(form, Text.of("button.abandon"), by);
            return done;
        }));
    }

    private ResponseEntity<?> finish(Submission form, Text title, ChangeAuthor by) {
        Language language = form.request().language;
        return runTasks.run(
                form, title, task -> billingRuns.restart(by, language, task).ifPresent(RunTasks.finished(task)));
    }
}
