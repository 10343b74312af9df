package pl.zdroj.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.metering.Reading;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.internal.CorrectionCause;
import pl.zdroj.store.Hand;
import pl.zdroj.tariff.Service;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Customers;
import pl.zdroj.usecases.internal.DataEntry;
import pl.zdroj.usecases.internal.RunOrder;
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
        Customers.Outlook outlook = console.office.customers().outlook(id);
        Optional<Hold> hold = outlook.hold();
        Page page = new Page(asked, Text.of("console.remedies_for", id))
                .links(
                        new Page.Link(Page.account(id).href(), Text.of("console.open_account")),
                        new Page.Link("/holds", Text.of("console.all_holds")));
        hold.ifPresentOrElse(
                still -> page.note(Page.Tone.WARNING, still.message()),
                () -> page.note(Page.Tone.GOOD, Text.of("console.free")));
        HoldReason reason = hold.map(Hold::reason).orElse(null);
        if (reason == HoldReason.NEEDS_CORRECTION) {
            correction(page, asked, outlook.corrections());
        } else if (reason == HoldReason.BAD_ROW) {
            page.links(new Page.Link("/files", Text.of("console.mend_file")));
        }
        boolean groupFirst = reason == HoldReason.NO_GROUP || reason == HoldReason.AMBIGUOUS_GROUP;
        Runnable readings = () -> readings(page, asked, outlook);
        Runnable pins = () -> pins(page, asked, outlook.groups());
        (groupFirst ? List.of(pins, readings) : List.of(readings, pins)).forEach(Runnable::run);
        return page.show();
    }

    private static void correction(Page page, PageRequest asked, List<Change> changes) {
        String id = asked.text("id");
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

    private static void readings(Page page, PageRequest asked, Customers.Outlook outlook) {
        for (Customers.MeterReadings log : outlook.meters()) {
            Supplier<Form> form = () -> Form.post(asked, "/holds/reading")
                    .hidden("id", asked.text("id"))
                    .hidden("meter", log.meter().id());
            List<Reading> latest = log.readings()
                    .subList(
                            Math.max(0, log.readings().size() - READINGS_SHOWN),
                            log.readings().size());
            page.heading(
                            "console.meter",
                            log.meter().id(),
                            Text.of("role." + log.meter().role().code()))
                    .table(
                            "date value state -",
                            latest,
                            reading -> List.of(
                                    reading.date(),
                                    reading.value(),
                                    Text.of("reading." + reading.status().code()),
                                    form.get()
                                            .hidden("date", reading.date())
                                            .reason()
                                            .buttons("confirm", "void")))
                    .form(form.get()
                            .field("date", "date", outlook.date())
                            .field("text", "value", "")
                            .choice("status", "reading.", Keyword.codes(Reading.Status.class))
                            .optional("text", "quantity", "")
                            .reason()
                            .buttons("enter"));
        }
    }

    private static void pins(Page page, PageRequest asked, List<Customers.GroupChoice> choices) {
        if (!choices.isEmpty()) {
            page.heading("console.pins");
        }
        for (Customers.GroupChoice choice : choices) {
            Map<String, Object> groups = new LinkedHashMap<>(Map.of("", Text.of("console.no_pin")));
            choice.groups().forEach(group -> groups.put(group, group));
            page.form(Form.post(asked, "/holds/pin")
                    .hidden("id", asked.text("id"))
                    .hidden("service", choice.service().code())
                    .choice(choice.service().code() + "_group", groups, choice.pinned())
                    .reason()
                    .buttons("pin"));
        }
    }

    @PostMapping("/holds/reading")
    ResponseEntity<String> reading(PageRequest asked) throws IOException {
        DataEntry entry = console.office.dataEntry();
        String meter = asked.text("meter");
        return asked.change(remedies(asked.text("id")), () -> switch (asked.text("do")) {
            case "confirm" -> entry.confirmReading(meter, asked.date("date"), asked.hand());
            case "void" -> entry.withdrawReading(meter, asked.date("date"), asked.hand());
            default ->
                entry.recordReading(
                        meter,
                        new Reading(
                                asked.date("date"),
                                asked.volume("value"),
                                asked.keyword("status", Reading.Status.class),
                                asked.text("quantity").isEmpty() ? null : asked.volume("quantity")),
                        asked.hand());
        });
    }

    @PostMapping("/holds/pin")
    ResponseEntity<String> pin(PageRequest asked) throws IOException {
        return asked.change(remedies(asked.text("id")), () -> {
            Service service = asked.keyword("service", Service.class);
            return console.office
                    .dataEntry()
                    .pinGroup(asked.text("id"), service, asked.text(service.code() + "_group"), asked.hand());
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
            console.startRun(new RunOrder(mandate, console.office.workingDate(), hand));
        });
    }
}
