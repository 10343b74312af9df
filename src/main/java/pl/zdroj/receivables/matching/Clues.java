package pl.zdroj.receivables.matching;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.SpreadsheetIds;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.matching.Mention.Standing;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.StoredRow;

/** Looks up the numbers that a page of payments carry. */
public final class Clues {
    private final Map<Payment, Titles.Read> read = new HashMap<>();
    private final Map<String, List<String>> bankAccounts;
    private final Map<String, List<CollectiveInvoices.Covered>> collective;
    private final Map<String, String> numbersByKsef;
    private final Map<String, Clue> documents = new HashMap<>();
    private final OldClues old;
    private final Set<String> accounts;
    private final Map<String, List<StoredRow>> meters;

    /**
     * @param credited the customers whose individual bank accounts it was paid to
     * @param stated the documents and ids that it gives as such
     * @param bare the accounts whose id, or meter's number, is a word of its title
     * @param ids that it gives as such, known or not
     * @param more whether it seems to name more than could be found
     * @param unexplained its collective identifiers whose invoices are not known
     */
    record Carried(
            List<String> credited,
            List<Clue> stated,
            List<Clue> bare,
            List<String> ids,
            boolean more,
            List<String> unexplained) {
        Stream<String> accounts() {
            return Stream.of(credited, Clue.accounts(stated), Clue.accounts(bare))
                    .flatMap(List::stream)
                    .distinct();
        }

        /** Whether it leaves nothing to weigh. */
        boolean isPlain() {
            return !more
                    && unexplained.isEmpty()
                    && (bare.isEmpty() || !credited.isEmpty() || !stated.isEmpty())
                    && stated.stream().allMatch(clue -> clue.standing() == Standing.WHOLE && !clue.isUnlettered())
                    && accounts().count() == 1;
        }
    }

    /** The stores in which the numbers are looked up. */
    public record Sources(
            NumberSeries series,
            IndividualAccounts individualAccounts,
            CollectiveInvoices collectiveInvoices,
            KsefStamps ksefStamps,
            Documents documents,
            Letters letters,
            InputRows inputRows,
            OldClues.Sources old) {}

    Clues(Sources sources, @Nullable String prefix, List<Payment> payments) {
        Titles titles = new Titles(sources.series().names());
        payments.forEach(payment -> read.put(payment, titles.read(withoutAmount(payment))));
        bankAccounts = sources.individualAccounts()
                .owners(
                        prefix,
                        all(
                                payments,
                                payment -> Stream.concat(
                                        payment.credited().stream(), Titles.bankAccounts(payment.title()).stream())));
        collective = sources.collectiveInvoices()
                .of(all(payments, payment -> Titles.collectiveIdentifiers(payment.title()).stream()));
        List<String> ksefNumbers =
                all(payments, payment -> byKsef(payment).map(CollectiveInvoices.Covered::ksefNumber));
        numbersByKsef = sources.ksefStamps().byKsefNumber(ksefNumbers).stream()
                .collect(toMap(KsefStamp::ksefNumber, KsefStamp::number));
        List<String> numbers = new ArrayList<>(numbersByKsef.values());
        numbers.addAll(all(read.values(), title -> spellings(title.documents())));
        sources.documents()
                .byNumbers(numbers)
                .forEach(document -> know(
                        document.account(),
                        document.number().text(),
                        document.gross(),
                        document.details().payable().amount()));
        sources.letters()
                .byNumbers(numbers)
                .forEach(letter -> know(letter.account(), letter.number().text(), letter.amount(), letter.amount()));
        old = new OldClues(sources.old(), payments.stream().map(Payment::title).toList(), ksefNumbers);
        accounts = sources
                .inputRows()
                .of(
                        InputTable.ACCOUNTS,
                        all(payments, payment -> Stream.concat(spellings(ids(payment)), spellings(bare(payment)))))
                .entrySet()
                .stream()
                .filter(rows -> rows.getValue().stream().anyMatch(row -> row.content() != null))
                .map(Map.Entry::getKey)
                .collect(toSet());
        meters = sources.inputRows()
                .meters(all(payments, payment -> spellings(bare(payment)).filter(word -> !accounts.contains(word))));
    }

    /** So that its złoty and grosze are not read as two numbers of a list. */
    private static String withoutAmount(Payment payment) {
        String amount = payment.amount().abs().zloty().setScale(2).toPlainString();
        return payment.title()
                .replaceAll("(?<=[\\s:])" + amount.replace(".", "[.,]") + "(?![0-9])", "*".repeat(amount.length()));
    }

    private void know(String account, String number, Money own, Money toPay) {
        documents.put(number, new Clue(account, new Clue.Named(number, own, toPay), Standing.WHOLE, false));
    }

    private static <T> List<String> all(Collection<T> items, Function<T, Stream<String>> keys) {
        return items.stream().flatMap(keys).distinct().toList();
    }

    private static Stream<String> spellings(List<Mention> mentions) {
        return mentions.stream()
                .flatMap(mention -> Stream.concat(mention.spellings().stream(), mention.longer().stream()));
    }

    private Titles.Read title(Payment payment) {
        return requireNonNull(read.get(payment));
    }

    /** From the column, also as a spreadsheet's number, or else announced in the title. */
    private List<Mention> ids(Payment payment) {
        String column = payment.account();
        return column.isEmpty()
                ? title(payment).announced()
                : List.of(new Mention(column, List.of(column, SpreadsheetIds.unformatted(column)), Standing.WHOLE));
    }

    private List<Mention> bare(Payment payment) {
        return payment.account().isEmpty() && ids(payment).stream().noneMatch(Clues::isNumber)
                ? title(payment).bare()
                : List.of();
    }

    private static boolean isNumber(Mention id) {
        return id.typed().chars().anyMatch(Character::isDigit);
    }

    private Stream<CollectiveInvoices.Covered> byKsef(Payment payment) {
        return Stream.concat(
                Titles.collectiveIdentifiers(payment.title()).stream()
                        .flatMap(identifier -> collective.getOrDefault(identifier, List.of()).stream()),
                Titles.ksefNumbers(payment.title()).stream()
                        .map(number -> new CollectiveInvoices.Covered("", number, null)));
    }

    Carried of(Payment payment) {
        List<Clue> stated = new ArrayList<>();
        boolean more = addKsefNumbers(payment, stated);
        stated.addAll(old.in(payment.title()));
        more |= old.isListedIn(payment.title());
        more |= addIds(payment, stated);
        more |= addDocuments(payment, stated);
        owners(Titles.bankAccounts(payment.title()))
                .forEach(account -> stated.add(new Clue(account, null, Standing.WHOLE, false)));
        List<Clue> bare = bare(payment).stream()
                .flatMap(word -> (accounts.contains(word.typed())
                                ? Stream.of(word.typed())
                                : meters.getOrDefault(word.typed(), List.of()).stream()
                                        .map(StoredRow::owner))
                        .map(account -> new Clue(account, null, word.standing(), false)))
                .toList();
        return new Carried(
                owners(payment.credited()),
                stated.stream().distinct().toList(),
                bare,
                spellings(ids(payment)).distinct().toList(),
                more,
                Titles.collectiveIdentifiers(payment.title()).stream()
                        .filter(identifier -> !collective.containsKey(identifier))
                        .toList());
    }

    private List<String> owners(List<String> numbers) {
        return all(numbers, number -> bankAccounts.getOrDefault(number, List.of()).stream());
    }

    // Each of these returns whether it has met a number that it could not find.

    private boolean addKsefNumbers(Payment payment, List<Clue> clues) {
        boolean more = false;
        for (CollectiveInvoices.Covered invoice : byKsef(payment).toList()) {
            Clue clue = Optional.ofNullable(numbersByKsef.get(invoice.ksefNumber()))
                    .map(documents::get)
                    .or(() -> old.byKsefNumber(invoice.ksefNumber()))
                    .orElse(null);
            more |= clue == null || Titles.isFull(payment.title());
            if (clue != null) {
                Clue.Named named = requireNonNull(clue.document());
                Money paid = requireNonNullElse(invoice.amount(), named.own());
                clues.add(new Clue(
                        clue.account(),
                        new Clue.Named(named.number(), paid, named.toPay(), true),
                        Standing.WHOLE,
                        false));
            }
        }
        return more;
    }

    private boolean addIds(Payment payment, List<Clue> clues) {
        boolean more = false;
        for (Mention id : ids(payment)) {
            List<String> found =
                    id.spellings().stream().filter(accounts::contains).limit(1).toList();
            boolean rivalled = id.longer().stream().anyMatch(accounts::contains);
            found.forEach(account -> clues.add(new Clue(account, null, id.standing(), rivalled)));
            more |= found.isEmpty()
                    && payment.account().isEmpty()
                    && ids(payment).indexOf(id) > 0
                    && isNumber(id);
        }
        return more;
    }

    private boolean addDocuments(Payment payment, List<Clue> clues) {
        List<Mention> mentions = title(payment).documents();
        boolean more = !mentions.isEmpty() && Titles.isFull(payment.title());
        List<String> owners = new ArrayList<>();
        for (Mention mention : mentions) {
            // In "FV/2026/1, 1001" the second is the customer's id, even if an invoice has that counter.
            if (mention.standing() == Standing.LISTED && owners.contains(mention.typed())) {
                continue;
            }
            List<Clue> found = mention.spellings().stream()
                    .flatMap(number -> Stream.ofNullable(documents.get(number)))
                    .toList();
            boolean rivalled = mention.longer().stream().anyMatch(documents::containsKey);
            found.forEach(clue -> clues.add(new Clue(clue.account(), clue.document(), mention.standing(), rivalled)));
            owners.addAll(Clue.accounts(found));
            more |= found.isEmpty()
                    && mention.standing() != Standing.PART
                    && mention.spellings().get(0).chars().anyMatch(Character::isLetter);
        }
        return more;
    }
}
