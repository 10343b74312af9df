package pl.zdroj.console;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.account.Account;
import pl.zdroj.metering.Reading;
import pl.zdroj.receivables.Letter;
import pl.zdroj.text.Text;
import pl.zdroj.usecases.internal.Customers;
import pl.zdroj.values.Money;

/** Everything about one account. */
@Controller
class AccountPages {
    private static final int READINGS_SHOWN = 24;

    private final ConsoleState console;

    AccountPages(ConsoleState console) {
        this.console = console;
    }

    @GetMapping("/accounts/one")
    ResponseEntity<String> account(PageRequest asked) throws IOException {
        String id = asked.text("id");
        Customers.Card card = console.office.customers().card(id);
        Account account = card.account();
        Money balance = card.balance();
        Page page = new Page(asked, id + " · " + account.buyer().address().name())
                .note(
                        Page.Tone.QUIET,
                        Stream.<@Nullable Object>of(
                                        account.buyer().address().line(),
                                        account.buyer().nip() == null
                                                ? null
                                                : "NIP " + account.buyer().nip(),
                                        account.contact().email(),
                                        account.area())
                                .filter(Objects::nonNull)
                                .map(String::valueOf)
                                .collect(joining(" · ")));
        card.hold().ifPresent(hold -> page.note(Page.Tone.WARNING, hold.message()));
        page.tiles(
                        new Page.Tile(
                                "", balance.signum() < 0 ? "console.overpaid" : "console.owed", balance.abs(), false),
                        new Page.Tile(
                                "",
                                "console.billed_to",
                                requireNonNullElse(card.standing().billedTo(), "–"),
                                false),
                        new Page.Tile(
                                "",
                                "column.channel",
                                Text.of("channel."
                                        + account.contact().delivery().code()),
                                false))
                .chart(
                        "console.use",
                        card.standing().recentUse().stream()
                                .map(use -> new Chart.Column(
                                        YearMonth.from(use.period().last()),
                                        use.volume().m3().setScale(1, RoundingMode.HALF_UP),
                                        use.estimated()))
                                .toList());
        documents(page, card);
        entries(page, asked, card);
        readings(page, card);
        return page.show();
    }

    private static void documents(Page page, Customers.Card card) {
        page.heading("column.documents")
                .table(
                        "number date period due gross -",
                        newestFirst(card.documents()),
                        document -> List.of(
                                document.number().text(),
                                document.issued(),
                                document.details().period(),
                                document.due(),
                                document.gross(),
                                List.of(
                                        DocumentPages.pdf(document.number().text()),
                                        new Page.Link(
                                                PageRequest.address(
                                                        "/accounts/working",
                                                        "number",
                                                        document.number().text()),
                                                Text.of("console.working")))));
        if (!card.oldInvoices().isEmpty()) {
            page.heading("old.invoices")
                    .table(
                            "number date period gross -",
                            newestFirst(card.oldInvoices()),
                            old -> List.of(
                                    old.number(),
                                    old.issued(),
                                    old.period(),
                                    old.gross(),
                                    new Page.Link(
                                            PageRequest.address("/accounts/working", "number", old.number()),
                                            Text.of("console.working"))));
        }
        List<Letter> letters = card.letters();
        if (!letters.isEmpty()) {
            page.heading("report.letters")
                    .table(
                            "number kind date amount -",
                            newestFirst(letters),
                            letter -> List.of(
                                    letter.number().text(),
                                    Text.of("type." + letter.type().code()),
                                    letter.issued(),
                                    letter.amount(),
                                    DocumentPages.pdf(letter.number().text())));
        }
    }

    private static void entries(Page page, PageRequest asked, Customers.Card card) {
        page.heading("console.entries")
                .table(
                        "date kind reference amount -",
                        newestFirst(card.entries()),
                        posted -> List.of(
                                posted.entry().booked(),
                                Text.of("entry." + posted.entry().kind().code()),
                                posted.entry().reference(),
                                posted.entry().owed(),
                                card.undoable().contains(posted.id())
                                        ? Form.post(asked, "/payments")
                                                .hidden("id", posted.entry().reference())
                                                .reason()
                                                .buttons("unassign")
                                        : ""));
    }

    private static void readings(Page page, Customers.Card card) {
        List<Map.Entry<String, Reading>> readings = card.meters().stream()
                .flatMap(meter -> meter.readings().stream()
                        .map(reading -> Map.entry(meter.meter().id(), reading)))
                .sorted(Map.Entry.comparingByValue(
                        Comparator.comparing(Reading::date).reversed()))
                .limit(READINGS_SHOWN)
                .toList();
        page.heading("console.readings")
                .table(
                        "meter date value state",
                        readings,
                        row -> List.of(
                                row.getKey(),
                                row.getValue().date(),
                                row.getValue().value(),
                                Text.of("reading." + row.getValue().status().code())))
                .links(new Page.Link(RemedyPages.remedies(card.account().id()), Text.of("console.edit")));
    }

    private static <T> List<T> newestFirst(List<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }
}
