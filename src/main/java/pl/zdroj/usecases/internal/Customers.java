package pl.zdroj.usecases.internal;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.account.Account;
import pl.zdroj.account.AccountRows;
import pl.zdroj.account.BillingPeriod;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.batch.Billing;
import pl.zdroj.delivery.Parcel;
import pl.zdroj.explain.Explanations;
import pl.zdroj.explain.Prose;
import pl.zdroj.invoicing.Document;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.KsefStamp;
import pl.zdroj.invoicing.KsefStamps;
import pl.zdroj.invoicing.internal.AccountDocuments;
import pl.zdroj.journal.Journal;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.Reading;
import pl.zdroj.money.Entry;
import pl.zdroj.rating.Change;
import pl.zdroj.rating.Dossier;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.Plan;
import pl.zdroj.rating.Standing;
import pl.zdroj.rating.internal.OldInvoice;
import pl.zdroj.receivables.Letter;
import pl.zdroj.receivables.Letters;
import pl.zdroj.receivables.Payments;
import pl.zdroj.store.AccountStates;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Holds;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.store.StoredRow;
import pl.zdroj.store.internal.OldInvoices;
import pl.zdroj.store.internal.OldNumbers;
import pl.zdroj.tariff.Group;
import pl.zdroj.tariff.Service;
import pl.zdroj.text.Refusal;
import pl.zdroj.values.Money;

/** What a clerk looks up about customers. */
public final class Customers {
    private final Office office;

    Customers(Office office) {
        this.office = office;
    }

    public record Found(Account account, Money balance) {}

    /** @param byWords the ids that the words matched, by the last of which the next page is asked for */
    public record Search(List<Found> accounts, List<String> byWords) {}

    public record Held(String account, String name, Hold hold) {}

    /** @param readings oldest first */
    public record MeterReadings(Meter meter, List<Reading> readings) {}

    /** @param undoable the ids of the entries by which a payment stands on the account now */
    public record Card(
            Account account,
            Optional<Hold> hold,
            Money balance,
            Standing standing,
            List<Document> documents,
            List<Letter> letters,
            List<Entry.Posted> entries,
            Set<Long> undoable,
            List<MeterReadings> meters,
            List<OldInvoice> oldInvoices) {}

    /** @param pinned empty if there is no pin */
    public record GroupChoice(Service service, String pinned, List<String> groups) {}

    /** What a run would do about an account today, and what can be done about that. */
    public record Outlook(
            LocalDate date,
            Optional<Hold> hold,
            List<Change> corrections,
            List<MeterReadings> meters,
            List<GroupChoice> groups) {}

    @SuppressWarnings("ArrayRecordComponent")
    public record Pdf(String fileName, byte[] content) {}

    /** By an id, a meter or a document's number, or by the beginnings of words of a name or an address. */
    public Search search(String query, String after, int limit) throws IOException {
        return office.turns.read(sql -> {
            List<String> byWords = new AccountStates(sql).search(query, after, limit);
            List<String> ids = Stream.concat(after.isEmpty() ? exactly(sql, query) : Stream.empty(), byWords.stream())
                    .distinct()
                    .toList();
            Map<String, Account> accounts = rowsToday(sql, ids);
            Map<String, Money> balances = new Journal(sql).balances(ids);
            return new Search(
                    ids.stream()
                            .flatMap(id -> Stream.ofNullable(accounts.get(id)))
                            .map(account -> new Found(account, balances.getOrDefault(account.id(), Money.ZERO)))
                            .toList(),
                    byWords);
        });
    }

    private static Stream<String> exactly(Sql sql, String query) {
        List<String> keys = List.of(query, query.toUpperCase(Locale.ROOT));
        List<String> numbers = ListUtils.union(
                keys,
                new KsefStamps(sql)
                        .byKsefNumber(keys).stream().map(KsefStamp::number).toList());
        return Stream.of(
                        Stream.of(query),
                        new InputRows(sql)
                                .meters(keys).values().stream()
                                        .flatMap(List::stream)
                                        .map(StoredRow::owner),
                        new Documents(sql).byNumbers(numbers).stream().map(Document::account),
                        new OldNumbers(sql)
                                .of(query).stream()
                                        .map(OldNumbers.Known::account)
                                        .limit(1),
                        new Letters(sql).byNumbers(keys).stream().map(Letter::account))
                .flatMap(found -> found);
    }

    public List<Held> held(String after, int limit) throws IOException {
        return office.turns.read(sql -> {
            List<Holds.Held> holds = new Holds(sql).after(after, limit);
            Map<String, Account> accounts =
                    rowsToday(sql, holds.stream().map(Holds.Held::account).toList());
            return holds.stream()
                    .map(held -> new Held(
                            held.account(),
                            Optional.ofNullable(accounts.get(held.account()))
                                    .map(account -> account.buyer().address().name())
                                    .orElse(""),
                            held.hold()))
                    .toList();
        });
    }

    public Card card(String id) throws IOException {
        return office.turns.read(sql -> {
            Account account = Optional.ofNullable(rowsToday(sql, List.of(id)).get(id))
                    .orElseThrow(() -> Refusal.of("cli.unknown_account", id));
            Dossier dossier = new Dossiers(sql).of(List.of(id)).get(0);
            Journal journal = new Journal(sql);
            List<Entry.Posted> entries = journal.of(id);
            Set<Long> undoable = new Payments(sql)
                            .of(entries.stream()
                                    .map(posted -> posted.entry().reference())
                                    .toList())
                            .values()
                            .stream()
                            .filter(payment -> payment.state() == Payments.State.MATCHED)
                            .map(Payments.Booked::entry)
                            .collect(toSet());
            return new Card(
                    account,
                    Optional.ofNullable(new Holds(sql).of(List.of(id)).get(id)),
                    journal.balance(id),
                    dossier.past().standing(),
                    new AccountDocuments(sql).of(id),
                    new Letters(sql).ofAccounts(List.of(id)).getOrDefault(id, List.of()),
                    entries,
                    undoable,
                    meters(dossier),
                    new OldInvoices(sql).of(id));
        });
    }

    public Outlook outlook(String id) throws IOException {
        return office.turns.read(sql -> {
            new AccountStates(sql).require(id);
            LocalDate date = office.workingDate(sql);
            Dossier dossier = new Dossiers(sql).of(List.of(id)).get(0);
            Optional<Hold> hold = Billing.outlook(sql, new Mandate(Mandate.Action.BILL, id, null, ""), date)
                    .map(Plan::hold);
            Optional<Plan> correction = hold.filter(held -> held.reason() == HoldReason.NEEDS_CORRECTION)
                            .isPresent()
                    ? Billing.outlook(sql, new Mandate(Mandate.Action.CORRECT, id, null, ""), date)
                    : Optional.empty();
            List<Change> corrections = correction.map(Plan::changes).orElse(List.of()).stream()
                    .filter(Change::needsCorrection)
                    .toList();
            return new Outlook(date, hold, corrections, meters(dossier), groups(sql, dossier, date));
        });
    }

    private static List<GroupChoice> groups(Sql sql, Dossier dossier, LocalDate date) {
        Runs runs = new Runs(sql);
        return nextRow(dossier)
                .flatMap(row -> runs.last()
                        .flatMap(run -> runs.tariffs(run).on(row.area(), date))
                        .map(tariff -> row.services().each().stream()
                                .map(service -> new GroupChoice(
                                        service,
                                        row.pins().getOrDefault(service, ""),
                                        tariff.groups().stream()
                                                .filter(group -> group.service() == service)
                                                .map(Group::code)
                                                .toList()))
                                .toList()))
                .orElse(List.of());
    }

    /** The row by which the account's next period is billed. */
    static Optional<Account> nextRow(Dossier dossier) {
        return dossier.rows().isEmpty()
                ? Optional.empty()
                : new AccountRows(dossier.rows())
                        .periodAfter(dossier.past().standing().billedTo())
                        .map(BillingPeriod::account);
    }

    private static List<MeterReadings> meters(Dossier dossier) {
        return dossier.meters().logs().stream()
                .map(log -> new MeterReadings(
                        log.meter(),
                        log.entries().stream().map(MeterLog.Entry::reading).toList()))
                .toList();
    }

    public Prose explainAccount(String id) throws IOException {
        return office.turns.read(sql -> new Explanations(sql).ofAccount(id));
    }

    public Prose explainDocument(String number) throws IOException {
        return office.turns.read(sql -> new Explanations(sql).ofNumber(number));
    }

    /** A document or a letter as it was issued. */
    public Pdf pdf(String number) throws IOException {
        return office.turns.read(
                sql -> Optional.ofNullable(Parcel.asIssued(sql, List.of(number), office.job.output(), office.today())
                                .get(number))
                        .map(parcel -> new Pdf(parcel.fileName(), parcel.pdf().get()))
                        .orElseThrow(() -> Refusal.of("cli.unknown_number", number)));
    }

    private Map<String, Account> rowsToday(Sql sql, List<String> ids) {
        LocalDate today = office.workingDate(sql);
        return new InputRows(sql)
                .values(InputTable.ACCOUNTS, ids).entrySet().stream()
                        .collect(toMap(Map.Entry::getKey, rows -> new AccountRows(rows.getValue()).on(today)));
    }
}
