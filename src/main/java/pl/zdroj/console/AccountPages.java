package pl.zdroj.console;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.journal.Journal;
import pl.zdroj.metering.Reading;
import pl.zdroj.money.Entry;
import pl.zdroj.rating.Dossier;
import pl.zdroj.receivables.Letter;
import pl.zdroj.receivables.Letters;
import pl.zdroj.receivables.Payments;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Holds;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;

/** Everything about one account. */
@Controller
class AccountPages {
    private static final int READINGS_SHOWN = 24;

    private final ConsoleState console;

    AccountPages(ConsoleState console) {
        this.console = console;
    }

    static Map<String, Account> rowsOn(LocalDate day, Sql sql, List<String> ids) {
        return new InputRows(sql)
                .values(InputTable.ACCOUNTS, ids).entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, rows -> new AccountRows(rows.getValue()).on(day)));
    }

    @GetMapping("/accounts/one")
    ResponseEntity<String> account(PageRequest asked) throws IOException {
        String id = asked.text("id");
        return console.lease.read(database -> {
            Sql sql = database.sql();
            Account account = Optional.ofNullable(
                            rowsOn(console.workingDate(sql), sql, List.of(id)).get(id))
                    .orElseThrow(() -> Refusal.of("cli.unknown_account", id));
            Dossier dossier = new Dossiers(sql).of(List.of(id)).get(0);
            Money balance = new Journal(sql).balance(id);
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
            Optional.ofNullable(new Holds(sql).of(List.of(id)).get(id))
                    .ifPresent(hold -> page.note(Page.Tone.WARNING, hold.message()));
            page.tiles(
                            new Page.Tile(
                                    "",
                                    balance.signum() < 0 ? "console.overpaid" : "console.owed",
                                    balance.abs(),
                                    false),
                            new Page.Tile(
                                    "",
                                    "console.billed_to",
                                    requireNonNullElse(dossier.past().standing().billedTo(), "–"),
                                    false),
                            new Page.Tile(
                                    "",
                                    "column.channel",
                                    Text.of("channel."
                                            + account.contact().delivery().code()),
                                    false))
                    .chart(
                            "console.use",
                            dossier.past().standing().recentUse().stream()
                                    .map(use -> new Chart.Column(
                                            YearMonth.from(use.period().last()),
                                            use.volume().m3().setScale(1, RoundingMode.HALF_UP),
                                            use.estimated()))
                                    .toList());
            documents(page, sql, id);
            entries(page, asked, sql, id);
            readings(page, dossier);
            return page.show();
        });
    }

    private static void documents(Page page, Sql sql, String id) {
        page.heading("column.documents")
                .table(
                        "number date period due gross -",
                        newestFirst(new Documents(sql).ofAccount(id)),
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
        List<Letter> letters = new Letters(sql).ofAccounts(List.of(id)).getOrDefault(id, List.of());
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

    private static void entries(Page page, PageRequest asked, Sql sql, String id) {
        List<Entry.Posted> entries = new Journal(sql).of(id);
        Set<Long> allocations = new Payments(sql)
                .of(entries.stream().map(posted -> posted.entry().reference()).toList()).values().stream()
                        .filter(payment -> payment.state() == Payments.State.MATCHED)
                        .map(Payments.Booked::entry)
                        .collect(toSet());
        page.heading("console.entries")
                .table(
                        "date kind reference amount -",
                        newestFirst(entries),
                        posted -> List.of(
                                posted.entry().booked(),
                                Text.of("entry." + posted.entry().kind().code()),
                                posted.entry().reference(),
                                posted.entry().owed(),
                                allocations.contains(posted.id())
                                        ? Form.post(asked, "/payments")
                                                .hidden("id", posted.entry().reference())
                                                .reason()
                                                .buttons("unassign")
                                        : ""));
    }

    private static void readings(Page page, Dossier dossier) {
        List<Map.Entry<String, Reading>> readings = dossier.meters().logs().stream()
                .flatMap(log -> log.entries().stream()
                        .map(entry -> Map.entry(log.meter().id(), entry.reading())))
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
                .links(new Page.Link(RemedyPages.remedies(dossier.id()), Text.of("console.edit")));
    }

    private static <T> List<T> newestFirst(List<T> items) {
        List<T> reversed = new ArrayList<>(items);
        Collections.reverse(reversed);
        return reversed;
    }
}
