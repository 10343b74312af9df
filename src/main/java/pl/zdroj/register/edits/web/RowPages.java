package pl.zdroj.register.edits.web;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.RandomStringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.imports.RejectedRow;

/** One form for any row of the register: a new one, a stored one, or one that was rejected. */
@Controller
public record RowPages(WorkingDate workingDate, RowEdits rowEdits) {

    public static String address(InputKind kind, String owner, String key, String back) {
        return Link.to("/rows", "kind", kind.code(), "owner", owner, "key", key, "back", back);
    }

    @GetMapping("/rows")
    ResponseEntity<?> form(PageRequest asked) throws IOException {
        CellFields fields = new CellFields(rowEdits.references(), asked.language);
        if (asked.has("rejected")) {
            RejectedRow row = rowEdits.rejectedRow(asked.id("rejected"));
            return show(
                    asked,
                    Text.of("console.mend_row"),
                    row.placed(),
                    fields.sections(row.kind(), row.cells(), List.of()),
                    "rejected",
                    row.id());
        }
        InputKind kind = asked.keyword("kind", InputKind.class);
        return asked.has("owner")
                ? stored(asked, fields, rowEdits.row(kind, asked.text("owner"), asked.text("key")))
                : fresh(asked, fields, kind);
    }

    private ResponseEntity<?> stored(PageRequest asked, CellFields fields, RegisterRow row) {
        InputKind kind = row.kind();
        List<Field.Section> sections = new ArrayList<>(fields.sections(
                kind,
                row.cells(),
                kind == InputKind.CHARGES ? List.of("id") : List.of("account", "valid_from", "meter")));
        if (kind == InputKind.ACCOUNTS) {
            sections.add(fields.section(Text.of("section.since"), true, kind, List.of("valid_from"), Map.of()));
        }
        Text title = Text.of("console.edit_row", Text.of("row_of." + kind.code()), CellWords.name(kind, row.cells()));
        return show(
                asked,
                title,
                Words.message("intro.change_" + kind.code()).orElse(null),
                sections,
                "kind",
                kind.code(),
                "owner",
                row.owner(),
                "key",
                row.key());
    }

    private ResponseEntity<?> fresh(PageRequest asked, CellFields fields, InputKind kind) throws IOException {
        String account = asked.text("account");
        // An id of the form's own keeps a second click from adding a second charge.
        Map<String, String> usual = kind != InputKind.CHARGES
                ? Map.of()
                : Map.of(
                        "quantity",
                        "1",
                        "from",
                        workingDate.get().toString(),
                        "id",
                        "U-" + RandomStringUtils.secure().nextNumeric(8));
        List<Field.Section> sections =
                new ArrayList<>(fields.sections(kind, usual, account.isEmpty() ? List.of() : List.of("account")));
        if (kind == InputKind.METERS) {
            sections.add(fields.section(
                    Text.of("section.first_reading"), true, InputKind.READINGS, List.of("value"), Map.of()));
        }
        Text title = account.isEmpty()
                ? Text.of("add." + kind.code())
                : Text.of("place.file", Text.of("add." + kind.code()), account);
        return show(
                asked,
                title,
                Words.message("intro." + kind.code()).orElse(null),
                sections,
                "kind",
                kind.code(),
                "account",
                account);
    }

    private static ResponseEntity<?> show(
            PageRequest asked, Text title, @Nullable Text intro, List<Field.Section> sections, Object... hidden) {
        return asked.show(new RowScreen(
                title,
                Optional.ofNullable(intro),
                asked.view().form("/rows", hidden),
                sections,
                false,
                asked.local("back", "/")));
    }

    @PostMapping("/rows")
    ResponseEntity<?> save(PageRequest asked) throws IOException {
        Submission form = new Submission(asked, "/");
        return switch (asked.text("do")) {
            case "withdraw" ->
                form.carryOut(
                        Submission.Reason.REQUIRED,
                        () -> rowEdits.withdraw(
                                asked.keyword("kind", InputKind.class), asked.text("owner"), asked.text("key")));
            case "dismiss_row" ->
                form.carryOut(Submission.Reason.REQUIRED, () -> rowEdits.dismiss(asked.id("rejected")));
            default ->
                form.carryOut(
                        Submission.Reason.OPTIONAL,
                        () -> asked.has("rejected")
                                ? rowEdits.mend(asked.id("rejected"), CellFields.cells(asked))
                                : saving(asked, asked.keyword("kind", InputKind.class)));
        };
    }

    private Proposal saving(PageRequest asked, InputKind kind) {
        if (asked.has("owner") && kind == InputKind.ACCOUNTS) {
            RowEdits.Changes changes = CellFields.changes(asked);
            Stream.of(changes.cells(), changes.seen()).forEach(cells -> cells.remove("valid_from"));
            return rowEdits.changeAccount(
                    asked.text("owner"), asked.text("key"), asked.optional("cell.valid_from", asked::date), changes);
        } else if (asked.has("owner")) {
            return rowEdits.change(kind, asked.text("owner"), asked.text("key"), CellFields.changes(asked));
        }
        Map<String, String> cells = CellFields.cells(asked);
        if (!asked.text("account").isEmpty()) {
            cells.put("account", asked.text("account"));
        }
        if (kind == InputKind.METERS) {
            cells.remove("value");
            return rowEdits.addMeter(
                    new EverydayEdits.NewMeter(cells.getOrDefault("meter", ""), asked.number("cell.value"), cells));
        }
        return rowEdits.add(kind, cells);
    }
}
