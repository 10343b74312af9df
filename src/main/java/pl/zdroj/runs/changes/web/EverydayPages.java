package pl.zdroj.runs.changes.web;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.rating.account.Supply;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.LastReading;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.edits.web.CellFields;
import pl.zdroj.register.edits.web.RowScreen;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.CustomerRecords;
import pl.zdroj.runs.changes.CustomerChanges;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Services;

/** A new customer, an exchange of meters, and a change of owner. */
@Controller
public record EverydayPages(
        WorkingDate workingDate,
        CustomerCards customerCards,
        CustomerRecords customerRecords,
        RowEdits rowEdits,
        CustomerChanges customerChanges) {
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

    record Neighbour(@Nullable String like) {}

    record OfMeter(String id, String meter) {}

    record Seller(String id) {}

    private static BigDecimal quantity(PageRequest request, String cell) {
        return request.value("cell." + cell, BigDecimal.class);
    }

    private CellFields fields(PageRequest request) {
        return new CellFields(rowEdits.references(), request.language);
    }

    /** With {@code like}, it begins as a copy of what belongs to that neighbour's place. */
    @GetMapping("/accounts/new")
    ResponseEntity<?> newCustomer(PageRequest request) {
        CellFields fields = fields(request);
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
        for (RegisterRow neighbour : customerRecords.rows(request.text("like"), InputKind.ACCOUNTS)) {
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
        return request.show(new RowScreen(
                Text.of("add.accounts"),
                Optional.of(Text.of("intro.accounts")),
                request.view().form("/accounts/new", "like", request.text("like")),
                sections,
                false,
                "/accounts"));
    }

    @PostMapping("/accounts/new")
    ResponseEntity<?> add(Submission form, Neighbour neighbour) throws IOException {
        PageRequest request = form.request();
        Map<String, String> cells = CellFields.filled(request);
        Map<String, String> ofMeter = take(cells, METER);
        boolean metered = !take(cells, List.of("meter", "value")).isEmpty() || !ofMeter.isEmpty();
        EverydayEdits.NewMeter meter = metered
                ? new EverydayEdits.NewMeter(request.text("cell.meter"), quantity(request, "value"), ofMeter)
                : null;
        ChangeResult done =
                customerChanges.addCustomer(cells, neighbour.like(), meter).carryOut(request.authorWithAnyReason());
        return form.leadingTo(Link.account(request.text("cell.account")).href()).tell(done);
    }

    private static Map<String, String> take(Map<String, String> cells, List<String> columns) {
        Map<String, String> taken = new TreeMap<>(cells);
        taken.keySet().retainAll(columns);
        cells.keySet().removeAll(columns);
        return taken;
    }

    @GetMapping("/accounts/exchange")
    ResponseEntity<?> exchangeForm(PageRequest request, OfMeter old) {
        CellFields fields = fields(request);
        List<Field.Section> sections = List.of(
                new Field.Section(
                        Text.of("section.old_meter", old.meter()),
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
        return request.show(new RowScreen(
                Text.of("console.exchange", old.id()),
                Optional.empty(),
                request.view().form("/accounts/exchange", "meter", old.meter()),
                sections,
                true,
                Link.to("/accounts/one", "id", old.id(), "tab", "contract")));
    }

    @PostMapping("/accounts/exchange")
    ResponseEntity<?> exchange(Submission form, OfMeter old) throws IOException {
        PageRequest request = form.request();
        Map<String, String> cells = CellFields.filled(request);
        LocalDate day = request.value("cell.exchanged", LocalDate.class);
        LastReading last = new LastReading(
                quantity(request, "last_value"),
                cells.containsKey("meter_state") ? "faulty".equals(cells.get("meter_state")) : null,
                cells.containsKey("agreed_use") ? quantity(request, "agreed_use") : null);
        EverydayEdits.NewMeter next = new EverydayEdits.NewMeter(
                request.text("cell.meter"), quantity(request, "first_value"), take(cells, METER));
        return form.carryOut(Submission.Reason.OPTIONAL, customerChanges.exchangeMeter(old.meter(), day, last, next));
    }

    /** It ends on the seller's own page, where the final bill, or a correction before it, is one click away. */
    @GetMapping("/accounts/sale")
    ResponseEntity<?> saleForm(PageRequest request, Seller seller) {
        CellFields fields = fields(request);
        CustomerCards.Card card = customerCards.card(seller.id());
        Optional<Newcomer> newcomer = customerChanges
                .newcomer(seller.id())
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
        return request.show(new RowScreen(
                Text.of(
                        "console.sale",
                        card.account().id(),
                        newcomer.map(Newcomer::known)
                                .orElse(card.account())
                                .buyer()
                                .address()
                                .name()),
                Optional.of(Text.of("intro.sale")),
                request.view().form("/accounts/sale", "id", seller.id()),
                sections,
                true,
                Link.hold(seller.id()).href()));
    }

    @PostMapping("/accounts/sale")
    ResponseEntity<?> sell(Submission form, Seller seller) throws IOException {
        PageRequest request = form.request();
        Map<String, BigDecimal> readings = new TreeMap<>();
        request.under("cell." + READING)
                .keySet()
                .forEach(meter -> readings.put(meter, quantity(request, READING + meter)));
        CustomerChanges.Sale sale = new CustomerChanges.Sale(
                seller.id(),
                request.value("cell.sold", LocalDate.class),
                take(CellFields.filled(request), BUYER),
                readings);
        return form.carryOut(Submission.Reason.OPTIONAL, customerChanges.recordSale(sale));
    }
}
