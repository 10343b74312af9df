package pl.zdroj.runs.changes.web;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Flash;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Notice;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Typed;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.rating.bill.Newcomer;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.LastReading;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.edits.web.CellFields;
import pl.zdroj.register.edits.web.RowScreen;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.runs.changes.CustomerChanges;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Services;

/** A new customer, an exchange of meters, and a change of owner. */
@Controller
public record EverydayPages(
        WorkingDate workingDate, CustomerCards customerCards, RowEdits rowEdits, CustomerChanges customerChanges) {
    private static final List<String> METER = List.of("place", "digits", "seal", "radio_id", "legalisation_year");
    private static final List<String> BUYER = List.of(
            "account",
            "name",
            "nip",
            "phone",
            "email",
            "delivery",
            "class",
            "street",
            "house",
            "flat",
            "postcode",
            "city");
    private static final String READING = "reading ";

    private CellFields fields(PageRequest asked) throws IOException {
        return new CellFields(rowEdits.references(), asked.language);
    }

    /** With {@code like}, it begins as a copy of what belongs to that neighbour's place. */
    @GetMapping("/accounts/new")
    ResponseEntity<?> newCustomer(PageRequest asked) throws IOException {
        CellFields fields = fields(asked);
        Map<String, String> usual = new HashMap<>(Map.of(
                "class",
                Supply.HOUSEHOLD,
                "services",
                Services.BOTH.code(),
                "delivery",
                Delivery.PAPER.code(),
                "start",
                workingDate.get().toString()));
        if (fields.references().tariffs().areas().size() == 1) {
            usual.put("area", fields.references().tariffs().areas().iterator().next());
        }
        for (RegisterRow neighbour : customerCards.rows(asked.text("like"), InputKind.ACCOUNTS)) {
            EverydayEdits.OF_THE_PLACE.forEach(column -> usual.put(column, neighbour.cell(column)));
        }
        List<Field.Section> sections =
                new ArrayList<>(fields.sections(InputKind.ACCOUNTS, usual, List.of("valid_from", "end")));
        sections.add(
                2,
                new Field.Section(
                        Text.of("section.first_meter"),
                        true,
                        Stream.concat(
                                        Stream.of(
                                                        fields.field(InputKind.METERS, "meter", ""),
                                                        fields.field(InputKind.READINGS, "value", ""))
                                                .map(Field::optional),
                                        METER.stream().map(column -> fields.field(InputKind.METERS, column, "")))
                                .toList()));
        return asked.show(new RowScreen(
                Text.of("add.accounts"),
                Optional.of(Text.of("intro.accounts")),
                asked.view().form("/accounts/new", "like", asked.text("like")),
                sections,
                false,
                "/accounts"));
    }

    @PostMapping("/accounts/new")
    ResponseEntity<?> add(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, "/accounts/new");
        return form.attempt(() -> {
            Map<String, String> cells = CellFields.filled(asked);
            Map<String, String> ofMeter = take(cells, METER);
            boolean metered = !take(cells, List.of("meter", "value")).isEmpty() || !ofMeter.isEmpty();
            EverydayEdits.NewMeter meter = metered
                    ? new EverydayEdits.NewMeter(asked.text("cell.meter"), asked.number("cell.value"), ofMeter)
                    : null;
            ChangeResult done = customerChanges
                    .addCustomer(cells, asked.optional("like", asked::text), meter)
                    .carryOut(asked.handWithAnyReason());
            return form.goTo(
                    new Flash(Link.account(asked.text("cell.account")).href(), Notice.of(done), Typed.NOTHING, false));
        });
    }

    private static Map<String, String> take(Map<String, String> cells, List<String> columns) {
        Map<String, String> taken = new TreeMap<>(cells);
        taken.keySet().retainAll(columns);
        cells.keySet().removeAll(columns);
        return taken;
    }

    @GetMapping("/accounts/exchange")
    ResponseEntity<?> exchangeForm(PageRequest asked) throws IOException {
        CellFields fields = fields(asked);
        List<Field.Section> sections = List.of(
                new Field.Section(
                        Text.of("section.old_meter", asked.text("meter")),
                        true,
                        List.of(
                                Field.asking("exchanged", "date", ""),
                                Field.asking("last_value", "number", ""),
                                Field.choosing(
                                        "meter_state",
                                        Field.Option.orNone(
                                                Text.of("choice.meter_state.as_read"),
                                                Field.Option.of("choice.meter_state.", List.of("faulty", "working")))),
                                Field.asking("agreed_use", "number", "").optional())),
                new Field.Section(
                        Text.of("section.new_meter"),
                        true,
                        Stream.concat(
                                        Stream.of(
                                                fields.field(InputKind.METERS, "meter", ""),
                                                Field.asking("first_value", "number", "0")),
                                        METER.stream().map(column -> fields.field(InputKind.METERS, column, "")))
                                .toList()));
        return asked.show(new RowScreen(
                Text.of("console.exchange", asked.text("id")),
                Optional.empty(),
                asked.view().form("/accounts/exchange", "meter", asked.text("meter")),
                sections,
                true,
                Link.to("/accounts/one", "id", asked.text("id"), "tab", "contract")));
    }

    @PostMapping("/accounts/exchange")
    ResponseEntity<?> exchange(PageRequest asked) throws IOException {
        return new Submission(asked, "/")
                .carryOut(
                        Submission.Reason.OPTIONAL,
                        () -> customerChanges.exchangeMeter(
                                asked.text("meter"),
                                asked.date("cell.exchanged"),
                                new LastReading(
                                        asked.number("cell.last_value"),
                                        asked.optional(
                                                "cell.meter_state",
                                                name -> asked.text(name).equals("faulty")),
                                        asked.optional("cell.agreed_use", asked::number)),
                                new EverydayEdits.NewMeter(
                                        asked.text("cell.meter"),
                                        asked.number("cell.first_value"),
                                        take(CellFields.filled(asked), METER))));
    }

    /** It ends on the seller's own page, where the final bill, or a correction before it, is one click away. */
    @GetMapping("/accounts/sale")
    ResponseEntity<?> saleForm(PageRequest asked) throws IOException {
        CellFields fields = fields(asked);
        CustomerCards.Card card = customerCards.card(asked.text("id"));
        Optional<Newcomer> newcomer = customerChanges
                .newcomer(asked.text("id"))
                .filter(found -> found.row().id().equals(card.account().id()));
        String buyer =
                newcomer.map(found -> found.row().buyer().address().name()).orElse("");
        Stream<Field> readings = card.meters().stream()
                .filter(log -> log.meter().removed() == null)
                .map(log -> new Field(
                        READING + log.meter().id(),
                        Text.of("console.reading_of", log.meter().id()),
                        Optional.empty(),
                        "number",
                        "",
                        true,
                        List.of()));
        List<Field.Section> sections = List.of(
                new Field.Section(
                        Text.of("section.handover"),
                        true,
                        Stream.concat(Stream.of(Field.asking("sold", "date", "")), readings)
                                .toList()),
                new Field.Section(
                        Text.of("section.buyer"),
                        true,
                        BUYER.stream()
                                .map(column ->
                                        fields.field(InputKind.ACCOUNTS, column, column.equals("name") ? buyer : ""))
                                .map(field -> BUYER.indexOf(field.column()) < 2 ? field : field.optional())
                                .toList()));
        return asked.show(new RowScreen(
                Text.of(
                        "console.sale",
                        card.account().id(),
                        newcomer.map(Newcomer::known)
                                .orElse(card.account())
                                .buyer()
                                .address()
                                .name()),
                Optional.of(Text.of("intro.sale")),
                asked.view().form("/accounts/sale", "id", asked.text("id")),
                sections,
                true,
                Link.hold(asked.text("id")).href()));
    }

    @PostMapping("/accounts/sale")
    ResponseEntity<?> sell(PageRequest asked) throws IOException {
        return new Submission(asked, "/").carryOut(Submission.Reason.OPTIONAL, () -> {
            Map<String, BigDecimal> readings = new TreeMap<>();
            asked.under("cell." + READING)
                    .keySet()
                    .forEach(meter -> readings.put(meter, asked.number("cell." + READING + meter)));
            return customerChanges.recordSale(new CustomerChanges.Sale(
                    asked.text("id"), asked.date("cell.sold"), take(CellFields.filled(asked), BUYER), readings));
        });
    }
}
