package pl.zdroj.runs.jobs.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.request.Selection;
import pl.zdroj.runs.changes.HeldAccounts;
import pl.zdroj.runs.changes.web.HoldPages;
import pl.zdroj.runs.changes.web.HoldScreens;
import pl.zdroj.runs.jobs.RunOrder;

/** Every kind of correction, for one invoice, one account or many. */
@Controller
public record CorrectionPages(WorkingDate workingDate, RunTasks runTasks, HeldAccounts heldAccounts) {

    /**
     * @param id the account's
     * @param afterwards what is to follow a cancellation
     */
    record Correcting(String id, String number, @Nullable CorrectionCause cause, String afterwards) {
        CorrectionCause because() {
            return requireNonNullElse(cause, CorrectionCause.ERROR);
        }

        RunRequest cancelling(RunAction action, String why) {
            return new Amendment.Cancelling(action, null, number, why, because());
        }
    }

    @GetMapping("/holds/corrections")
    ResponseEntity<?> waiting(PageRequest request) throws IOException {
        Table waiting = new TableOf<>(
                        "waiting_corrections",
                        heldAccounts.all().where(held -> held.hold().reason() == HoldReason.NEEDS_CORRECTION))
                .cell("account", held -> Link.account(held.account()))
                .text("name", HeldAccounts.Held::name)
                .words("message", held -> held.hold().message())
                .buttons(held -> List.of(new Cells.Tick("batch", "chosen", held.account()), Link.hold(held.account())))
                .shown(request);
        return request.show(new HoldScreens.Corrections(HoldPages.TABS, waiting));
    }

    @GetMapping("/holds/cancelled")
    ResponseEntity<?> cancelled(PageRequest request) throws IOException {
        List<Cancellation> all = heldAccounts.cancelled();
        Table open = unbilled(
                        "undecided", all.stream().filter(Cancellation::isOpen).toList())
                .day("cancelled", Cancellation::cancelled)
                .text("cancelled_for", Cancellation::reason)
                .buttons(row ->
                        List.of(new Cells.Change(Link.document(row.number()).saying("button.decide"))))
                .shown(request);
        Table givenUp = unbilled(
                        "given_up", all.stream().filter(row -> !row.isOpen()).toList())
                .day("given_up", row -> requireNonNull(row.givenUp()).day())
                .text("who", row -> requireNonNull(row.givenUp()).who())
                .text("why", row -> requireNonNull(row.givenUp()).why())
                .shown(request);
        return request.show(new TablesScreen(
                Text.of("menu.holds"),
                HoldPages.TABS,
                Optional.of(Text.of("cancelled.intro")),
                List.of(open, givenUp)));
    }

    private static TableOf<Cancellation> unbilled(String name, List<Cancellation> rows) {
        return new TableOf<>(name, rows)
                .cell("number", row -> Link.document(row.number()))
                .cell("account", row -> Link.account(row.account()))
                .text("name", Cancellation::name)
                .cell("period", row -> Cells.of(row.period()))
                .cell("water_m3", row -> Cells.of(row.water()))
                .cell("sewage_m3", row -> Cells.of(row.sewage()))
                .money("gross", row -> row.totals().gross());
    }

    @PostMapping("/holds/correct")
    ResponseEntity<?> correctAccount(Submission form, Correcting typed) {
        return start(form, typed, why -> RunRequest.Correction.of(typed.id(), why, typed.because()));
    }

    @PostMapping(path = "/holds/correct", params = "do=correct_all")
    ResponseEntity<?> correctAll(Submission form, Correcting typed) {
        return start(form, typed, why -> RunRequest.Correction.of(null, why, typed.because()));
    }

    @PostMapping(path = "/holds/correct", params = "do=correct_chosen")
    ResponseEntity<?> correctChosen(Submission form, Correcting typed) {
        return start(form, typed, why -> new RunRequest.Correction(null, chosen(form.request()), why, typed.because()));
    }

    @PostMapping(path = "/holds/correct", params = "do=correct_buyer")
    ResponseEntity<?> correctBuyer(Submission form, Correcting typed) {
        return start(form, typed, why -> new Amendment.BuyerCorrection(null, typed.number(), why, typed.because()));
    }

    @PostMapping(path = "/holds/correct", params = "do=correct_old")
    ResponseEntity<?> correctOld(Submission form, Correcting typed) {
        return start(
                form,
                typed,
                why -> new Amendment.OldQuantities(
                        null, typed.number(), quantities(form.request()), why, typed.because()));
    }

    @PostMapping(path = "/holds/correct", params = "do=reissue")
    ResponseEntity<?> reissue(Submission form, Correcting typed) {
        return start(form, typed, why -> typed.cancelling(RunAction.REISSUE, why));
    }

    @PostMapping(path = "/holds/correct", params = "do=rebill")
    ResponseEntity<?> rebill(Submission form, Correcting typed) {
        return start(form, typed, why -> typed.cancelling(RunAction.REBILL, why));
    }

    @PostMapping(path = "/holds/correct", params = "do=give_up")
    ResponseEntity<?> giveUp(Submission form, Correcting typed) {
        return start(form, typed, why -> typed.cancelling(RunAction.GIVE_UP, why));
    }

    @PostMapping(path = "/holds/correct", params = "do=cancel")
    ResponseEntity<?> cancel(Submission form, Correcting typed) {
        return switch (typed.afterwards()) {
            case "rebill" -> rebill(form, typed);
            case "give_up" -> giveUp(form, typed);
            default -> start(form, typed, why -> typed.cancelling(RunAction.CANCEL, why));
        };
    }

    private ResponseEntity<?> start(Submission form, Correcting typed, Function<String, RunRequest> forReason) {
        ChangeAuthor by = form.request().author();
        return runTasks.start(
                HoldPages.onPageOf(typed.id(), form), new RunOrder(forReason.apply(by.why()), workingDate.get(), by));
    }

    private static Selection chosen(PageRequest request) {
        if (request.texts("chosen").isEmpty()) {
            throw Refusal.of("console.none_chosen");
        }
        return new Selection(List.of(), request.texts("chosen"));
    }

    private static Map<String, BigDecimal> quantities(PageRequest request) {
        Map<String, BigDecimal> quantities = new TreeMap<>();
        request.under("quantity.").entrySet().stream()
                .filter(line -> !line.getValue().isEmpty())
                .forEach(line ->
                        quantities.put(line.getKey(), request.value("quantity." + line.getKey(), BigDecimal.class)));
        return quantities;
    }
}
