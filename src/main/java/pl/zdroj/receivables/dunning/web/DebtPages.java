package pl.zdroj.receivables.dunning.web;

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
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.platform.web.View;
import pl.zdroj.receivables.dunning.Correspondence;
import pl.zdroj.receivables.dunning.DebtNote;
import pl.zdroj.receivables.dunning.DebtService;
import pl.zdroj.receivables.dunning.Debtor;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.interest.InterestRateService;
import pl.zdroj.receivables.payments.PaymentService;

/** Who is in arrears and what is proposed for each, and the card's page on one debtor. */
@Controller
public record DebtPages(
        WorkingDate workingDate,
        PaymentService paymentService,
        DebtService debtService,
        InterestRateService interestRateService) {

    @GetMapping("/debts")
    ResponseEntity<?> list(PageRequest asked) throws IOException {
        Table debtors = new TableOf<>("debtors", debtService.cases())
                .column(
                        "account",
                        one -> new Link(
                                Link.to(
                                        "/accounts/one",
                                        "id",
                                        one.debtor().account().id(),
                                        "tab",
                                        "debts"),
                                one.debtor().account().id()))
                .column("name", one -> one.debtor().account().buyer().address().name())
                .column("overdue", one -> one.debtor().arrears())
                .column(
                        "oldest_due",
                        one -> one.debtor().overdue().isEmpty()
                                ? null
                                : one.debtor().oldestDue())
                .column("step", one -> one.step().kind())
                .column("reason", DebtService.Case::why)
                .shown(asked);
        LocalDate today = workingDate.get();
        Link lapsing = new Link(
                Link.to("/finance/export", "export", "limitation", "words", "yes", "from", today, "to", today),
                Text.of("export.limitation"));
        Panel rate = Panel.of(
                "rate",
                asked.view().form("/debts/rate"),
                List.of(
                        Field.asking("percent", "number", "")
                                .labelled("new_rate")
                                .optional(),
                        Field.asking("from", "date", "").labelled("rate_from").optional()),
                "rate");
        return asked.show(new DeskScreen(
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
                                        asked.view().form("/runs", "date", today),
                                        List.of(),
                                        "remind",
                                        "demand",
                                        "interest")
                                .opened()),
                List.of(debtors)));
    }

    @PostMapping("/debts/rate")
    ResponseEntity<?> confirmRate(PageRequest asked) throws IOException {
        return new Submission(asked, "/debts")
                .carryOut(
                        Submission.Reason.OPTIONAL,
                        () -> interestRateService.confirm(
                                asked.optional("percent", asked::number),
                                asked.optional("from", asked::date),
                                workingDate.get()));
    }

    /** The part of a customer's card that is about debts. */
    public record Card(Ladder.Step step, List<Panel> panels, List<Table> tables) {}

    public Card card(PageRequest asked, String account) throws IOException {
        DebtService.Case one = debtService.caseOf(account);
        Debtor debtor = one.debtor();
        List<Debt> open =
                debtor.debts().stream().filter(debt -> debt.open().signum() > 0).toList();
        Table debts = new TableOf<>("open_debts", open)
                .column("reference", debt -> debt.entry().reference())
                .column("due", Debt::due)
                .column("open", Debt::open)
                .column(
                        "state",
                        debt -> debtor.bar(debt)
                                .<Object>map(bar -> new Cells.Badge(Tone.WARNING, Text.of("debt_bar." + bar.code())))
                                .orElse(""))
                .buttons(debt -> List.of(new Cells.Act(
                        "/debts",
                        debtor.arrangements().disputes(debt.entry()) ? "end_dispute" : "dispute",
                        Map.of("id", account, "document", debt.entry().reference()))))
                .shown(asked);
        Table notes = new TableOf<>("arrangements", debtor.arrangements().notes())
                .column("what", DebtNote::inWords)
                .column("instalments", note -> new Cells.Lines(note.schedule()))
                .column("reason", note -> Words.reason(note.why()))
                .buttons(note -> debtor.arrangements().plan().equals(Optional.of(note))
                        ? List.of(new Cells.Act("/debts", "end_plan", Map.of("id", account)))
                        : List.of())
                .shown(asked);
        return new Card(
                new Ladder.Step(one.step().kind(), one.why()),
                panels(asked.view(), one, open),
                List.of(debts, letters(debtor).shown(asked), notes));
    }

    private static TableOf<Letter> letters(Debtor debtor) {
        Correspondence letters = debtor.correspondence();
        return new TableOf<>("debt_letters", letters.all())
                .column("number", letter -> Link.document(letter.number().text()))
                .column("type", Letter::type)
                .column("issued", Letter::issued)
                .column("name", letter -> letter.buyer().address().name())
                .column("state", letter -> state(debtor, letter))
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

    @PostMapping("/debts")
    ResponseEntity<?> act(PageRequest asked) throws IOException {
        return new Submission(asked, "/debts").carryOut(Submission.Reason.REQUIRED, () -> {
            LocalDate today = workingDate.get();
            String id = asked.text("id");
            return switch (asked.text("do")) {
                case "received" -> debtService.recordReceipt(asked.text("document"), asked.date("day"));
                case "plan" ->
                    debtService.plan(
                            id, (int) Math.min(Integer.MAX_VALUE, asked.id("instalments")), asked.date("day"), today);
                case "end_plan" -> debtService.endPlan(id, today);
                case "defer" -> debtService.defer(id, asked.text("document"), asked.date("day"));
                case "dispute", "end_dispute" ->
                    debtService.dispute(
                            id, asked.text("document"), asked.text("do").equals("dispute"), today);
                case "withdraw_letter" -> debtService.withdraw(asked.text("document"), today);
                case "costs" -> paymentService.chargeCosts(id, asked.money("amount"), today);
                default -> throw Refusal.of("console.no_page");
            };
        });
    }
}
