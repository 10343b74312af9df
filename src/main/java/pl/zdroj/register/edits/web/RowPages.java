package pl.zdroj.register.edits.web;

import static pl.zdroj.platform.web.Submission.Reason.OPTIONAL;
import static pl.zdroj.platform.web.Submission.Reason.REQUIRED;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.RandomStringUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.RejectedRowService;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.RejectedRow;

/** One form for any row of the register: a new one, a stored one, or one that was rejected. */
@Controller
public record RowPages(WorkingDate workingDate, RowEdits rowEdits, RejectedRowService rejectedRows) {
    record Stored(InputKind kind, String owner, String key) {}

    /** @param account empty if the form is to ask for it */
    record Fresh(InputKind kind, String account) {}

    record Rejected(long rejected) {}

    static String address(InputKind kind, String owner, String key, String back) {
        return Link.to("/rows", "kind", kind.code(), "owner", owner, "key", key, "back", back);
    }

    @GetMapping("/rows")
    ResponseEntity<?> freshForm(PageRequest request, Fresh row) {
        InputKind kind = row.kind();
        CellFields fields = fields(request);
        List<Field.Section> sections = new ArrayList<>(fields.sections(
                kind,
                kind == InputKind.CHARGES ? usualCharge() : Map.of(),
                row.account().isEmpty() ? List.of() : List.of("account")));
        if (kind == InputKind.METERS) {
            sections.add(fields.section(
                    Text.of("section.first_reading"), true, InputKind.READINGS, List.of("value"), Map.of()));
        }
        Text adding = Text.of("add." + kind.code());
        Text title = row.account().isEmpty() ? adding : Text.of("place.file", adding, row.account());
        Form form = request.view().form("/rows", "kind", kind.code(), "account", row.account());
        return show(request, title, Words.message("intro." + kind.code()), form, sections);
    }

    /** An id of the form's own keeps a second click from adding a second charge. */
    private Map<String, String> usualCharge() {
        String id = "U-" + RandomStringUtils.secure().nextNumeric(8);
        return Map.of("id", id, "quantity", "1", "from", workingDate.get().toString());
    }

    @PostMapping("/rows")
    ResponseEntity<?> add(Submission form, Fresh row) throws IOException {
        Map<String, String> cells = CellFields.cells(form.request());
        if (!row.account().isEmpty()) {
            cells.put("account", row.account());
        }
        if (row.kind() != InputKind.METERS) {
            return form.carryOut(OPTIONAL, rowEdits.add(row.kind(), cells));
        }
        cells.remove("value");
        BigDecimal first = form.request().value("cell.value", BigDecimal.class);
        return form.carryOut(
                OPTIONAL, rowEdits.addMeter(new EverydayEdits.NewMeter(cells.getOrDefault("meter", ""), first, cells)));
    }

    @GetMapping(path = "/rows", params = "owner")
    ResponseEntity<?> storedForm(PageRequest request, Stored place) {
        InputKind kind = place.kind();
        Map<String, String> cells =
                rowEdits.row(kind, place.owner(), place.key()).cells();
        CellFields fields = fields(request);
        List<Field.Section> sections = new ArrayList<>(fields.sections(
                kind, cells, kind == InputKind.CHARGES ? List.of("id") : List.of("account", "valid_from", "meter")));
        if (kind == InputKind.ACCOUNTS) {
            sections.add(fields.section(Text.of("section.since"), true, kind, List.of("valid_from"), Map.of()));
        }
        Text title = Text.of("console.edit_row", Text.of("row_of." + kind.code()), CellWords.name(kind, cells));
        Form form = request.view().form("/rows", "kind", kind.code(), "owner", place.owner(), "key", place.key());
        return show(request, title, Words.message("intro.change_" + kind.code()), form, sections);
    }

    @PostMapping(path = "/rows", params = "owner")
    ResponseEntity<?> change(Submission form, Stored row) throws IOException {
        PageRequest request = form.request();
        RowEdits.Changes changes = CellFields.changes(request);
        if (row.kind() != InputKind.ACCOUNTS) {
            return form.carryOut(OPTIONAL, rowEdits.change(row.kind(), row.owner(), row.key(), changes));
        }
        Stream.of(changes.cells(), changes.seen()).forEach(cells -> cells.remove("valid_from"));
        LocalDate from =
                request.text("cell.valid_from").isEmpty() ? null : request.value("cell.valid_from", LocalDate.class);
        return form.carryOut(OPTIONAL, rowEdits.changeAccount(row.owner(), row.key(), from, changes));
    }

    @PostMapping(
            path = "/rows",
            params = {"owner", "do=withdraw"})
    ResponseEntity<?> withdraw(Submission form, Stored row) throws IOException {
        return form.carryOut(REQUIRED, rowEdits.withdraw(row.kind(), row.owner(), row.key()));
    }

    @GetMapping(
            path = "/rows",
            params = {"rejected", "!owner"})
    ResponseEntity<?> rejectedForm(PageRequest request, Rejected id) {
        RejectedRow row = rejectedRows.get(id.rejected());
        return show(
                request,
                Text.of("console.mend_row"),
                Optional.of(row.placed()),
                request.view().form("/rows", "rejected", row.id()),
                fields(request).sections(row.kind(), row.cells(), List.of()));
    }

    @PostMapping(
            path = "/rows",
            params = {"rejected", "!owner"})
    ResponseEntity<?> mend(Submission form, Rejected id) throws IOException {
        return form.carryOut(OPTIONAL, rejectedRows.mend(id.rejected(), CellFields.cells(form.request())));
    }

    @PostMapping(
            path = "/rows",
            params = {"rejected", "!owner", "do=dismiss_row"})
    ResponseEntity<?> dismiss(Submission form, Rejected id) throws IOException {
        return form.carryOut(REQUIRED, rejectedRows.dismiss(id.rejected()));
    }

    private CellFields fields(PageRequest request) {
        return new CellFields(rowEdits.references(), request.language);
    }

    private static ResponseEntity<?> show(
            PageRequest request, Text title, Optional<Text> intro, Form form, List<Field.Section> sections) {
        return request.show(new RowScreen(title, intro, form, sections, false, request.local("back", "/")));
    }
}
