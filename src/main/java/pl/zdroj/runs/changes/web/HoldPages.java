package pl.zdroj.runs.changes.web;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.reports.customer.web.CardTables;
import pl.zdroj.runs.changes.CustomerChanges;
import pl.zdroj.runs.changes.HeldAccounts;
import pl.zdroj.runs.changes.HoldService;
import pl.zdroj.runs.uploads.web.FilePages;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.web.TariffPages;

/** Held accounts as a work list, and the page on which each is put right. */
@Controller
public record HoldPages(
        HeldAccounts heldAccounts, HoldService holdService, DataEntry dataEntry, CustomerChanges customerChanges) {
    public static final List<Link> TABS = List.of(
            new Link("/holds", Text.of("table.holds")),
            new Link("/holds/corrections", Text.of("todo.corrections")),
            new Link("/holds/cancelled", Text.of("export.cancelled")));

    private static final int RECENT = 10;

    record Named(String id) {}

    record Pinning(String id, Service service, @Nullable LocalDate from) {}

    @GetMapping("/holds")
    ResponseEntity<?> holds(PageRequest request) throws IOException {
        Table holds = new TableOf<>("holds", heldAccounts.all())
                .cell("account", held -> Link.account(held.account()))
                .text("name", HeldAccounts.Held::name)
                .keyword("reason", held -> held.hold().reason())
                .words("message", held -> held.hold().message())
                .buttons(held -> List.of(Link.hold(held.account())))
                .continuingAfter(HeldAccounts.Held::account)
                .shown(request);
        return request.show(new TablesScreen(
                Text.of("menu.holds"), TABS, Optional.of(Text.of("console.holds_intro")), List.of(holds)));
    }

    @GetMapping("/holds/one")
    ResponseEntity<?> one(PageRequest request, Named account) throws IOException {
        String id = account.id();
        Optional<HoldService.Outlook> outlook = holdService.outlook(id);
        List<RejectedRow> rejected = outlook.isPresent() ? outlook.get().rejected() : holdService.rejectedRowsOf(id);
        List<CardTables.Read> reads =
                CardTables.reads(outlook.map(HoldService.Outlook::meters).orElse(List.of()));
        Table corrections = new TableOf<>(
                        "corrections",
                        outlook.map(HoldService.Outlook::corrections).orElse(List.of()))
                .cell(
                        "corrects",
                        change -> Link.document(
                                requireNonNull(change.after().invoice()).number()))
                .cell("period", change -> Cells.of(change.after().bill().period()))
                .money(
                        "before",
                        change -> requireNonNull(change.before()).totals().gross())
                .money("after", change -> change.after().totals().gross())
                .money("change", change -> change.totals().gross())
                .shown(request);
        return request.show(new HoldScreens.Hold(
                id,
                outlook,
                rejected.stream().map(row -> shown(row, request.here())).toList(),
                new TableOf<>("ready", outlook.map(HoldService.Outlook::ready).orElse(List.of()))
                        .cell("period", change -> Cells.of(change.after().bill().period()))
                        .money("gross", change -> change.totals().gross())
                        .shown(request),
                corrections,
                CardTables.readings("named", id, named(reads, outlook.flatMap(HoldService.Outlook::hold)))
                        .shown(request),
                CardTables.readings("readings", id, reads).perPage(RECENT).shown(request),
                outlook.stream()
                        .flatMap(found -> found.groups().stream().map(choice -> pin(choice, found.billed())))
                        .toList(),
                customerChanges.newcomer(id)));
    }

    /** The readings whose meter and day are both in the hold's message, however old they are. */
    private static List<CardTables.Read> named(List<CardTables.Read> reads, Optional<Hold> hold) {
        String message = hold.filter(held -> held.reason() != HoldReason.BAD_ROW)
                .map(held -> held.message().english().replaceAll("[0-9-]{10} – [0-9-]{10}", ""))
                .orElse("");
        return reads.stream()
                .filter(read -> message.contains(read.meter())
                        && message.contains(read.reading().date().toString()))
                .toList();
    }

    private static HoldScreens.Rejected shown(RejectedRow row, String back) {
        return new HoldScreens.Rejected(
                row,
                row.kind().templateColumns().stream()
                        .filter(column -> !row.cells().getOrDefault(column, "").isEmpty())
                        .map(column -> new Fact(
                                CellWords.label(row.kind(), column),
                                CellWords.value(row.kind(), column, row.cells().getOrDefault(column, "")),
                                Tone.PLAIN))
                        .toList(),
                FilePages.mending(row, back));
    }

    private static HoldScreens.Pin pin(HoldService.GroupChoice choice, List<DayRange> billed) {
        return new HoldScreens.Pin(
                choice,
                Field.Option.orNone(
                        Text.of("console.no_pin"),
                        choice.groups().stream()
                                .map(group -> new Field.Option(
                                        group.code(),
                                        Text.of("console.group", group.code(), TariffPages.inWords(group))))
                                .toList()),
                Field.Option.orNone(
                        Text.of("console.from_next_bill"),
                        billed.stream()
                                .map(days ->
                                        new Field.Option(days.first().toString(), Text.of("console.from_billed", days)))
                                .toList()));
    }

    @PostMapping("/holds/pin")
    ResponseEntity<?> pin(Submission form, Pinning typed) throws IOException {
        String group = form.request().text(typed.service().code() + "_group");
        return onPageOf(typed.id(), form)
                .carryOut(
                        Submission.Reason.REQUIRED,
                        dataEntry.pinGroup(typed.id(), typed.service(), group, typed.from()));
    }

    @PostMapping("/holds/rename")
    ResponseEntity<?> rename(Submission form, Named account) throws IOException {
        return onPageOf(account.id(), form)
                .carryOut(Submission.Reason.OPTIONAL, customerChanges.confirmNewName(account.id()));
    }

    public static Submission onPageOf(String account, Submission form) {
        return new Submission(form.request(), Link.hold(account).href());
    }
}
