package pl.zdroj.reports.customer.web;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Chart;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.receivables.dunning.web.DebtorCardPages;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.edits.History;
import pl.zdroj.register.edits.RegisterRow;
import pl.zdroj.register.edits.web.RowTable;
import pl.zdroj.register.formats.CellWords;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.reports.customer.CustomerCards;
import pl.zdroj.reports.customer.CustomerRecords;

/** A customer's card. */
@Controller
public record AccountPages(
        WorkingDate workingDate,
        OverviewPages overviewPages,
        LedgerPages ledgerPages,
        DebtorCardPages debtorCard,
        CustomerCards customerCards,
        CustomerRecords customerRecords,
        RefundService refundService) {

    /** The rest of these rows' many columns are in their forms. */
    private static final Map<InputKind, List<String>> SHOWN = Map.of(
            InputKind.ACCOUNTS,
                    List.of(
                            "valid_from",
                            "name",
                            "class",
                            "services",
                            "cycle",
                            "delivery",
                            "end",
                            "water_group",
                            "sewage_group",
                            "payer"),
            InputKind.METERS,
                    List.of(
                            "meter",
                            "role",
                            "installed",
                            "removed",
                            "share",
                            "share_from",
                            "place",
                            "seal",
                            "legalisation_year",
                            "legalised_until"));

    record Tab(String id, String tab) {}

    @GetMapping("/accounts/one")
    ResponseEntity<?> card(PageRequest request, Tab wanted) throws IOException {
        AccountScreens.Heading heading = heading(wanted.id(), wanted.tab());
        return request.show(
                switch (heading.tab()) {
                    case "readings" -> readings(request, heading);
                    case "charges" ->
                        rows(
                                request,
                                heading,
                                List.of(InputKind.CHARGES, InputKind.UNMETERED, InputKind.SAMPLES, InputKind.LIMITS));
                    case "contract" -> rows(request, heading, List.of(InputKind.ACCOUNTS, InputKind.METERS));
                    case "ledger" -> ledgerPages.ledger(request, heading);
                    case "debts" -> new AccountScreens.CardDebts(heading, debtorCard.card(request, heading.id()));
                    case "history" -> history(request, heading);
                    default -> overviewPages.overview(request, heading);
                });
    }

    private AccountScreens.Heading heading(String id, String tab) {
        CustomerCards.Card card = customerCards.card(id);
        List<Fact> tiles = new ArrayList<>(List.of(
                Fact.of(
                        card.balance().signum() < 0 ? "overpaid" : "owed",
                        card.balance().abs()),
                Fact.of("overdue", card.overdue(), card.overdue().signum() > 0),
                Fact.of("billed_to", requireNonNullElse(card.standing().billedTo(), "–")),
                Fact.of("next_period", card.next().<Object>map(days -> days).orElse("–"))));
        refundService.askedBy(id).ifPresent(refund -> tiles.add(1, Fact.of("to_refund", refund.amount())));
        return new AccountScreens.Heading(card, tiles, tab);
    }

    private static Screen readings(PageRequest request, AccountScreens.Heading heading) throws IOException {
        Chart use = Chart.of(
                Text.of("console.use"),
                heading.card().standing().recentUse().stream()
                        .map(past -> new Chart.Column(
                                YearMonth.from(past.period().last()),
                                past.volume().m3().setScale(1, RoundingMode.HALF_UP),
                                past.estimated()))
                        .toList());
        return new AccountScreens.CardReadings(
                heading,
                use,
                CardTables.readings(
                                "readings",
                                heading.id(),
                                CardTables.reads(heading.card().meters()))
                        .shown(request));
    }

    private Screen rows(PageRequest request, AccountScreens.Heading heading, List<InputKind> kinds) throws IOException {
        List<Table> tables = new ArrayList<>();
        List<Cells.Change> adding = new ArrayList<>();
        Set<String> billed = customerRecords.billedCharges(heading.id());
        for (InputKind kind : kinds) {
            List<String> columns =
                    SHOWN.getOrDefault(kind, ListUtils.subtract(kind.templateColumns(), List.of("account", "status")));
            TableOf<RegisterRow> table =
                    RowTable.of(kind, customerRecords.rows(heading.id(), kind), columns, request.here());
            if (kind == InputKind.CHARGES) {
                table.words("invoiced", row -> billed.contains(row.owner()) ? Spelling.word("yes") : null);
            }
            tables.add(table.shown(request, Text.of("table.rows_of_" + kind.code())));
            if (kind != InputKind.ACCOUNTS) {
                adding.add(new Cells.Change(new Link(
                        Link.to("/rows", "kind", kind.code(), "account", heading.id(), "back", request.here()),
                        Text.of("add." + kind.code()))));
            }
        }
        return new AccountScreens.CardRows(
                heading,
                tables,
                adding,
                kinds.contains(InputKind.CHARGES) && !tables.get(0).rows().isEmpty(),
                workingDate.get());
    }

    private Screen history(PageRequest request, AccountScreens.Heading heading) throws IOException {
        Table changes = new TableOf<>("history", customerRecords.history(heading.id()))
                .day("date", History.CellChange::day)
                .words("what", change -> Text.of("row_of." + change.kind().code()))
                .text("key", change -> (change.owner() + " " + change.key()).strip())
                .words("column", change -> CellWords.label(change.kind(), change.column()))
                .words("before", change -> CellWords.value(change.kind(), change.column(), change.before()))
                .words("after", change -> CellWords.value(change.kind(), change.column(), change.after()))
                .text("who", History.CellChange::author)
                .words(
                        "file",
                        change -> change.file().isEmpty()
                                ? null
                                : Text.of("console.file_line", change.file(), change.line()))
                .shown(request);
        return new AccountScreens.CardRows(heading, List.of(changes), List.of(), false, workingDate.get());
    }
}
