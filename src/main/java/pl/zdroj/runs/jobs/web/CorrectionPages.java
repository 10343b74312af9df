package pl.zdroj.runs.jobs.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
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
import pl.zdroj.runs.changes.HoldService;
import pl.zdroj.runs.changes.web.HoldPages;
import pl.zdroj.runs.changes.web.HoldScreens;
import pl.zdroj.runs.jobs.RunOrder;

/** Every kind of correction, for one invoice, one account or many. */
@Controller
public record CorrectionPages(WorkingDate workingDate, RunTasks runTasks, HoldService holdService) {

    @GetMapping("/holds/corrections")
    ResponseEntity<?> waiting(PageRequest asked) throws IOException {
        Table waiting = new TableOf<>(
                        "waiting_corrections",
                        holdService.held().where(held -> held.hold().reason() == HoldReason.NEEDS_CORRECTION))
                .column("account", held -> Link.account(held.account()))
                .column("name", HoldService.Held::name)
                .column("message", held -> held.hold().message())
                .buttons(held -> List.of(new Cells.Tick("batch", "chosen", held.account()), Link.hold(held.account())))
                .shown(asked);
        return asked.show(new HoldScreens.Corrections(HoldPages.TABS, waiting));
    }

    @GetMapping("/holds/cancelled")
    ResponseEntity<?> cancelled(PageRequest asked) throws IOException {
        List<Cancellation> all = holdService.cancellations();
        Table open = unbilled(
                        "undecided", all.stream().filter(Cancellation::isOpen).toList())
                .column("cancelled", Cancellation::cancelled)
                .column("cancelled_for", Cancellation::reason)
                .buttons(row ->
                        List.of(new Cells.Change(Link.document(row.number()).saying("button.decide"))))
                .shown(asked);
        Table givenUp = unbilled(
                        "given_up", all.stream().filter(row -> !row.isOpen()).toList())
                .column("given_up", row -> requireNonNull(row.givenUp()).day())
                .column("who", row -> requireNonNull(row.givenUp()).who())
                .column("why", row -> requireNonNull(row.givenUp()).why())
                .shown(asked);
        return asked.show(new TablesScreen(
                Text.of("menu.holds"),
                HoldPages.TABS,
                Optional.of(Text.of("cancelled.intro")),
                List.of(open, givenUp)));
    }

    private static TableOf<Cancellation> unbilled(String name, List<Cancellation> rows) {
        return new TableOf<>(name, rows)
                .column("number", row -> Link.document(row.number()))
                .column("account", row -> Link.account(row.account()))
                .column("name", Cancellation::name)
                .column("period", Cancellation::period)
                .column("water_m3", Cancellation::water)
                .column("sewage_m3", Cancellation::sewage)
                .column("gross", row -> row.totals().gross());
    }

    @PostMapping("/holds/correct")
    ResponseEntity<?> correct(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, Link.hold(asked.text("id")).href());
        return form.attempt(() -> {
            ChangeAuthor hand = asked.hand();
            return runTasks.start(form, new RunOrder(request(asked, hand.why()), workingDate.get(), hand));
        });
    }

    private static RunRequest request(PageRequest asked, String reason) {
        CorrectionCause cause =
                asked.text("cause").isEmpty() ? CorrectionCause.ERROR : asked.keyword("cause", CorrectionCause.class);
        String number = asked.text("number");
        return switch (asked.text("do")) {
            case "correct_all" -> RunRequest.Correction.of(null, reason, cause);
            case "correct_chosen" -> new RunRequest.Correction(null, chosen(asked), reason, cause);
            case "correct_buyer" -> new Amendment.BuyerCorrection(null, number, reason, cause);
            case "cancel", "rebill", "give_up" ->
                new Amendment.Cancelling(cancelling(asked), null, number, reason, cause);
            case "reissue" -> new Amendment.Cancelling(RunAction.REISSUE, null, number, reason, cause);
            case "correct_old" -> new Amendment.OldQuantities(null, number, quantities(asked), reason, cause);
            default -> RunRequest.Correction.of(asked.text("id"), reason, cause);
        };
    }

    /** The form that cancels an invoice asks what is to follow. One that was cancelled earlier has a button for each answer. */
    private static RunAction cancelling(PageRequest asked) {
        return switch (StringUtils.defaultIfEmpty(asked.text("afterwards"), asked.text("do"))) {
            case "rebill" -> RunAction.REBILL;
            case "give_up" -> RunAction.GIVE_UP;
            default -> RunAction.CANCEL;
        };
    }

    private static Selection chosen(PageRequest asked) {
        if (asked.texts("chosen").isEmpty()) {
            throw Refusal.of("console.none_chosen");
        }
        return new Selection(List.of(), asked.texts("chosen"));
    }

    private static Map<String, BigDecimal> quantities(PageRequest asked) {
        Map<String, BigDecimal> quantities = new TreeMap<>();
        asked.under("quantity.").entrySet().stream()
                .filter(line -> !line.getValue().isEmpty())
                .forEach(line -> quantities.put(line.getKey(), asked.number("quantity." + line.getKey())));
        return quantities;
    }
}
