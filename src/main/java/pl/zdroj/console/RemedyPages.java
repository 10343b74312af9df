package pl.zdroj.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.batch.Billing;
import pl.zdroj.intake.ManualRows;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.Reading;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Dossier;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.Plan;
import pl.zdroj.rating.internal.CorrectionCause;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.tariff.Service;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Keyword;

/** What a person can do about one account: enter a reading, pin a group, approve a correction. */
@Controller
class RemedyPages {
    private static final int READINGS_SHOWN = 4;

    private final ConsoleState console;

    RemedyPages(ConsoleState console) {
        this.console = console;
    }

    static String remedies(String account) {
        return PageRequest.address("/holds/one", "id", account);
    }

    @GetMapping("/holds/one")
    ResponseEntity<String> remedies(PageRequest asked) throws IOException {
        String id = asked.text("id");
        return console.lease.read(database -> {
            Sql sql = database.sql();
            new AccountStates(sql).require(id);
            LocalDate date = console.workingDate(sql);
            Dossier dossier = new Dossiers(sql).of(List.of(id)).get(0);
            Optional<Hold> hold = Billing.outlook(sql, new Mandate(Mandate.Action.BILL, id, null, ""), date)
                    .map(Plan::hold);
            Page page = new Page(asked, Text.of("console.remedies_for", id))
                    .links(
                            new Page.Link(Page.account(id).href(), Text.of("console.open_account")),
                            new Page.Link("/holds", Text.of("console.all_holds")));
            hold.ifPresentOrElse(
                    still -> page.note(Page.Tone.WARNING, still.message()),
                    () -> page.note(Page.Tone.GOOD, Text.of("console.free")));
            HoldReason reason = hold.map(Hold::reason).orElse(null);
            if (reason == HoldReason.NEEDS_CORRECTION) {
                correction(page, asked, sql, date);
            } else if (reason == HoldReason.BAD_ROW) {
                page.links(new Page.Link("/files", Text.of("console.mend_file")));
            }
            boolean groupFirst = reason == HoldReason.NO_GROUP || reason == HoldReason.AMBIGUOUS_GROUP;
            Runnable readings = () -> readings(page, asked, dossier, date);
            Runnable pins = () -> pins(page, asked, sql, dossier, date);
            (groupFirst ? List.of(pins, readings) : List.of(readings, pins)).forEach(Runnable::run);
            return page.show();
        });
    }

    private static void correction(Page page, PageRequest asked, Sql sql, LocalDate date) {
        String id = asked.text("id");
        List<Change> changes = Billing.outlook(sql, new Mandate(Mandate.Action.CORRECT, id, null, ""), date).stream()
                .flatMap(plan -> plan.changes().stream())
                .filter(Change::needsCorrection)
                .toList();
        page.heading("console.correction")
                .table(
                        "corrects period before after change",
                        changes,
                        change -> List.of(
                                requireNonNull(change.after().invoice()).number(),
                                change.after().bill().period(),
                                requireNonNull(change.before()).totals().gross(),
                                change.after().totals().gross(),
                                change.totals().gross()))
                .form(Form.post(asked, "/holds/correct")
                        .hidden("id", id)
                        .choice("cause", "cause.", Keyword.codes(CorrectionCause.class))
                        .reason()
                        .buttons("approve"));
    }

    private static void readings(Page page, PageRequest asked, Dossier dossier, LocalDate date) {
        for (MeterLog log : dossier.meters().logs()) {
            Supplier<Form> form = () -> Form.post(asked, "/holds/reading")
                    .hidden("id", dossier.id())
                    .hidden("meter", log.meter().id());
            List<MeterLog.Entry> latest = log.entries()
                    .subList(
                            Math.max(0, log.entries().size() - READINGS_SHOWN),
                            log.entries().size());
            page.heading(
                            "console.meter",
                            log.meter().id(),
                            Text.of("role." + log.meter().role().code()))
                    .table(
                            "date value state -",
                            latest.stream().map(MeterLog.Entry::reading).toList(),
                            reading -> List.of(
                                    reading.date(),
                                    reading.value(),
                                    Text.of("reading." + reading.status().code()),
                                    form.get()
                                            .hidden("date", reading.date())
                                            .reason()
                                            .buttons("confirm", "void")))
                    .form(form.get()
                            .field("date", "date", date)
                            .field("text", "value", "")
                            .choice("status", "reading.", Keyword.codes(Reading.Status.class))
                            .optional("text", "quantity", "")
                            .reason()
                            .buttons("enter"));
        }
    }

    private static void pins(Page page, PageRequest asked, Sql sql, Dossier dossier, LocalDate date) {
        Runs runs = new Runs(sql);
        nextRow(dossier)
                .ifPresent(row -> runs.last()
                        .flatMap(run -> runs.tariffs(run).on(row.area(), date))
                        .ifPresent(tariff -> {
                            page.heading("console.pins");
                            for (Service service : row.services().each()) {
                                Map<String, Object> groups = new LinkedHashMap<>(Map.of("", Text.of("console.no_pin")));
                                tariff.groups().stream()
                                        .filter(group -> group.service() == service)
                                        .forEach(group -> groups.put(group.code(), group.code()));
                                page.form(Form.post(asked, "/holds/pin")
                                        .hidden("id", dossier.id())
                                        .hidden("service", service.code())
                                        .choice(
                                                service.code() + "_group",
                                                groups,
                                                row.pins().getOrDefault(service, ""))
                                        .reason()
                                        .buttons("pin"));
                            }
                        }));
    }

    /** The row by which the account's next period is billed. */
    private static Optional<Account> nextRow(Dossier dossier) {
        return dossier.rows().isEmpty()
                ? Optional.empty()
                : new AccountRows(dossier.rows())
                        .periodAfter(dossier.past().standing().billedTo())
                        .map(BillingPeriod::account);
    }

    @PostMapping("/holds/reading")
    ResponseEntity<String> reading(PageRequest asked) throws IOException {
        return asked.enter(remedies(asked.text("id")), sql -> {
            ManualRows rows = new ManualRows(sql, asked.hand());
            switch (asked.text("do")) {
                case "confirm" -> rows.confirmReading(asked.text("meter"), asked.date("date"));
                case "void" -> rows.voidReading(asked.text("meter"), asked.date("date"));
                default ->
                    rows.enterReading(
                            asked.text("meter"),
                            new Reading(
                                    asked.date("date"),
                                    asked.volume("value"),
                                    asked.keyword("status", Reading.Status.class),
                                    asked.text("quantity").isEmpty() ? null : asked.volume("quantity")));
            }
        });
    }

    @PostMapping("/holds/pin")
    ResponseEntity<String> pin(PageRequest asked) throws IOException {
        return asked.enter(remedies(asked.text("id")), sql -> {
            Service service = asked.keyword("service", Service.class);
            Account row = nextRow(
                            new Dossiers(sql).of(List.of(asked.text("id"))).get(0))
                    .orElseThrow(() -> Refusal.of("cli.unknown_account", asked.text("id")));
            new ManualRows(sql, asked.hand())
                    .pin(row, service, StringUtils.left(asked.text(service.code() + "_group"), 100));
        });
    }

    @PostMapping("/holds/correct")
    ResponseEntity<String> correct(PageRequest asked) throws IOException {
        return asked.attempt("/runs", remedies(asked.text("id")), () -> {
            Hand hand = asked.hand();
            Mandate mandate = new Mandate(
                    Mandate.Action.CORRECT,
                    asked.text("id"),
                    null,
                    hand.why(),
                    asked.text("cause").isEmpty()
                            ? CorrectionCause.ERROR
                            : asked.keyword("cause", CorrectionCause.class));
            console.start(
                    Text.of("action.correct"),
                    (database, task) -> console.billing(mandate, console.workingDate(database.sql()), hand, task)
                            .issue(database, task::finished));
        });
    }
}
