package pl.zdroj.receivables.dunning.web;

import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.platform.web.View;
import pl.zdroj.receivables.adjustments.Adjustments;
import pl.zdroj.receivables.dunning.Correspondence;
import pl.zdroj.receivables.dunning.DebtAgreements;
import pl.zdroj.receivables.dunning.DebtNote;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.dunning.Debtor;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.LetterWithdrawals;

/** The part of a customer's card that is about debts, and what can be agreed there. */
@Controller
public record DebtorCardPages(
        WorkingDate workingDate,
        DebtService debtService,
        DebtAgreements agreements,
        LetterWithdrawals withdrawals,
        Adjustments adjustments) {
    record OfAccount(String id) {}

    /** @param document a letter's number, or an invoice's */
    record About(String id, String document) {}

    record OnDay(LocalDate day) {}

    record Planning(String id, long instalments, LocalDate day) {}

    record Charging(String id, Money amount) {}

    public record Card(Ladder.Step step, List<Panel> panels, List<Table> tables) {}

    public Card card(PageRequest request, String account) throws IOException {
        DebtService.Case one = debtService.caseOf(account);
        Debtor debtor = one.debtor();
        List<Debt> open =
                debtor.debts().stream().filter(debt -> debt.open().signum() > 0).toList();
        Table debts = new TableOf<>("open_debts", open)
                .text("reference", debt -> debt.entry().reference())
                .day("due", Debt::due)
                .money("open", Debt::open)
                .cell(
                        "state",
                        debt -> debtor.bar(debt)
                                .<TableCell>map(bar -> new Cells.Badge(Tone.WARNING, Text.of("debt_bar." + bar.code())))
                                .orElse(Cells.EMPTY))
                .buttons(debt -> List.of(new Cells.Act(
                        "/debts",
                        debtor.arrangements().disputes(debt.entry()) ? "end_dispute" : "dispute",
                        Map.of("id", account, "document", debt.entry().reference()))))
                .shown(request);
        Table notes = new TableOf<>("arrangements", debtor.arrangements().notes())
                .words("what", DebtNote::inWords)
                .cell("instalments", note -> new Cells.Lines(note.schedule()))
                .text("reason", note -> Words.reason(note.why()))
                .buttons(note -> debtor.arrangements().plan().equals(Optional.of(note))
                        ? List.of(new Cells.Act("/debts", "end_plan", Map.of("id", account)))
                        : List.of())
                .shown(request);
        return new Card(
                new Ladder.Step(one.step().kind(), one.why()),
                panels(request.view(), one, open),
                List.of(debts, letters(debtor).shown(request), notes));
    }

    private static TableOf<Letter> letters(Debtor debtor) {
        Correspondence letters = debtor.correspondence();
        return new TableOf<>("debt_letters", letters.all())
                .cell("number", letter -> Link.document(letter.number().text()))
                .keyword("type", Letter::type)
                .day("issued", Letter::issued)
                .text("name", letter -> letter.buyer().address().name())
                .words("state", letter -> state(debtor, letter))
                .buttons(letter -> letters.isWithdrawn(letter)
                        ? List.of()
                        : List.of(new Cells.Act(
                                "/debts",
                                "withdraw_letter",
                                Map.of("document", letter.number().text()))));
    }

    private static Text state(Debtor debtor, Letter letter) {
        if (debtor.correspondence().isWithdrawn(letter)) {
            return Text.of("letter_state.withdrawn");
        }
        return debtor.correspondence().hasGone(letter)
                ? Text.of("letter_state.gone")
                : debtor.letterCheck()
                        .fault(letter)
                        .map(why -> Text.of("letter_stop.untrue", why))
                        .orElseGet(() -> Text.of("letter_state.waiting"));
    }

    /** The letters that can be written now. */
    private static List<Panel> runs(View view, DebtService.Case one) {
        Debtor debtor = one.debtor();
        Form run = view.form("/runs", "account", debtor.account().id(), "date", debtor.day());
        List<Panel> panels = new ArrayList<>();
        switch (one.step().kind()) {
            case REMINDER ->
                panels.add(Panel.of("letters", run, List.of(), "remind").opened());
            case FINAL_DEMAND ->
                panels.add(Panel.of("letters", run, List.of(), "demand").opened());
            case CUT_OFF ->
                panels.add(Panel.of(
                                "cut_off",
                                run,
                                List.of(Field.asking("day", "date", "")
                                        .labelled("cut_off_day")
                                        .optional()),
                                "cut_off")
                        .opened());
            default -> {}
        }
        if (!debtor.correspondence().noticesOut().isEmpty()) {
            Panel callOff = Panel.of("call_off", run, List.of(), "call_off");
            panels.add(one.step().kind() == Ladder.StepType.CALL_OFF ? callOff.opened() : callOff);
        }
        return panels;
    }

    private static List<Panel> panels(View view, DebtService.Case one, List<Debt> open) {
        Debtor debtor = one.debtor();
        String id = debtor.account().id();
        Function<String, Panel> own = name -> Panel.of(name, view.form("/debts", "id", id, "for", name), List.of());
        List<Panel> panels = new ArrayList<>(runs(view, one));
        List<String> reminders = Stream.of(DocumentType.REMINDER, DocumentType.FINAL_DEMAND)
                .flatMap(type -> debtor.unanswered(type).stream())
                .map(letter -> letter.number().text())
                .toList();
        if (!reminders.isEmpty()) {
            panels.add(own.apply("received")
                    .asking(
                            List.of(
                                    Field.choosing("document", Field.Option.plain(reminders)),
                                    Field.asking("day", "date", "").labelled("received_on")),
                            "received"));
        }
        if (!debtor.overdue().isEmpty()) {
            panels.add(own.apply("plan")
                    .asking(
                            List.of(
                                    Field.asking("instalments", "number", ""),
                                    Field.asking("day", "date", "").labelled("first_instalment")),
                            "plan"));
        }
        if (!open.isEmpty()) {
            panels.add(own.apply("defer")
                    .asking(
                            List.of(
                                    Field.choosing(
                                            "document",
                                            Field.Option.plain(open.stream()
                                                    .map(debt -> debt.entry().reference())
                                                    .toList())),
                                    Field.asking("day", "date", "").labelled("new_due")),
                            "defer"));
        }
        panels.add(own.apply("costs").asking(List.of(Field.asking("amount", "number", "")), "costs"));
        return panels;
    }

    @PostMapping(path = "/debts", params = "do=received")
    ResponseEntity<?> recordReceipt(Submission form, About letter, OnDay received) throws IOException {
        return form.carryOut(REQUIRED, agreements.recordReceipt(letter.document(), received.day()));
    }

    @PostMapping(path = "/debts", params = "do=plan")
    ResponseEntity<?> plan(Submission form, Planning typed) throws IOException {
        return form.carryOut(
                REQUIRED, agreements.plan(typed.id(), typed.instalments(), typed.day(), workingDate.get()));
    }

    @PostMapping(path = "/debts", params = "do=end_plan")
    ResponseEntity<?> endPlan(Submission form, OfAccount account) throws IOException {
        return form.carryOut(REQUIRED, agreements.endPlan(account.id(), workingDate.get()));
    }

    @PostMapping(path = "/debts", params = "do=defer")
    ResponseEntity<?> defer(Submission form, About debt, OnDay until) throws IOException {
        return form.carryOut(REQUIRED, agreements.defer(debt.id(), debt.document(), until.day()));
    }

    @PostMapping(path = "/debts", params = "do=dispute")
    ResponseEntity<?> dispute(Submission form, About debt) throws IOException {
        return form.carryOut(REQUIRED, agreements.dispute(debt.id(), debt.document(), true, workingDate.get()));
    }

    @PostMapping(path = "/debts", params = "do=end_dispute")
    ResponseEntity<?> endDispute(Submission form, About debt) throws IOException {
        return form.carryOut(REQUIRED, agreements.dispute(debt.id(), debt.document(), false, workingDate.get()));
    }

    @PostMapping(path = "/debts", params = "do=withdraw_letter")
    ResponseEntity<?> withdraw(Submission form, About letter) throws IOException {
        return form.carryOut(REQUIRED, withdrawals.withdraw(letter.document(), workingDate.get()));
    }

    @PostMapping(path = "/debts", params = "do=costs")
    ResponseEntity<?> chargeCosts(Submission form, Charging typed) throws IOException {
        return form.carryOut(REQUIRED, adjustments.chargeCosts(typed.id(), typed.amount(), workingDate.get()));
    }
}
