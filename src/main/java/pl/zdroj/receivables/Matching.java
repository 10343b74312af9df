package pl.zdroj.receivables;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.Documents;
import pl.zdroj.invoicing.KsefStamp;
import pl.zdroj.invoicing.KsefStamps;
import pl.zdroj.invoicing.Series;
import pl.zdroj.journal.Payers;
import pl.zdroj.money.Payment;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;

/** Tells whose each of a page of payments is: by individual bank account, then by a document's number, then by id. */
final class Matching {
    private static final int PAYER_DIGITS = 12;

    private final @Nullable String prefix;
    private final Titles titles;
    private final Map<String, String> payers;
    private final Map<String, String> numbersByKsef;
    private final Map<String, Named> documents = new HashMap<>();
    private final Set<String> accounts;

    sealed interface Match {}

    /** @param document the one that it names, if it names just one of the account's */
    record Found(String account, @Nullable String document) implements Match {}

    record Unknown(Text why) implements Match {}

    private record Named(String number, String account, Money asked) {}

    Matching(Sql sql, @Nullable String prefix, List<Payment> payments) {
        this.prefix = prefix;
        titles = new Titles(Series.names(sql));
        payers = new Payers(sql).accounts(all(payments, this::payerIds));
        numbersByKsef = new KsefStamps(sql)
                .byKsefNumber(all(payments, payment -> Titles.ksefNumbers(payment.title()))).stream()
                        .collect(toMap(KsefStamp::ksefNumber, KsefStamp::number));
        List<String> numbers = all(payments, this::numbers);
        new Documents(sql)
                .byNumbers(numbers)
                .forEach(document -> documents.put(
                        document.number().text(),
                        new Named(
                                document.number().text(),
                                document.account(),
                                document.details().payable().amount())));
        new Letters(sql)
                .byNumbers(numbers)
                .forEach(letter -> documents.put(
                        letter.number().text(), new Named(letter.number().text(), letter.account(), letter.amount())));
        accounts = new InputRows(sql)
                .of(InputTable.ACCOUNTS, all(payments, this::accountIds))
                .keySet();
    }

    private static List<String> all(List<Payment> payments, Function<Payment, List<String>> keys) {
        return payments.stream()
                .flatMap(payment -> keys.apply(payment).stream())
                .toList();
    }

    private List<String> payerIds(Payment payment) {
        return payment.credited().stream()
                .filter(number -> prefix != null && (number.length() == PAYER_DIGITS || number.startsWith(prefix, 2)))
                .map(number -> StringUtils.right(number, PAYER_DIGITS))
                .toList();
    }

    private List<String> numbers(Payment payment) {
        return Stream.concat(
                        titles.documents(payment.title()).stream(),
                        Titles.ksefNumbers(payment.title()).stream()
                                .flatMap(number -> Stream.ofNullable(numbersByKsef.get(number))))
                .distinct()
                .toList();
    }

    private List<String> accountIds(Payment payment) {
        return payment.account().isEmpty() ? titles.accountIds(payment.title()) : List.of(payment.account());
    }

    Match of(Payment payment) {
        // A number with no letter, such as 10/2026, is as likely a month. The amount has to bear it out.
        List<Named> named = numbers(payment).stream()
                .flatMap(number -> Stream.ofNullable(documents.get(number)))
                .filter(document -> document.number().chars().anyMatch(Character::isLetter)
                        || document.asked().equals(payment.amount()))
                .toList();
        List<String> byBank = payerIds(payment).stream()
                .flatMap(id -> Stream.ofNullable(payers.get(id)))
                .distinct()
                .toList();
        List<String> byId =
                accountIds(payment).stream().filter(accounts::contains).toList();
        List<String> meant = !byBank.isEmpty()
                ? byBank
                : Stream.concat(
                                named.stream().map(Named::account),
                                named.isEmpty() || !payment.account().isEmpty() ? byId.stream() : Stream.empty())
                        .distinct()
                        .toList();
        if (meant.isEmpty()) {
            return new Unknown(
                    payment.account().isEmpty()
                            ? Text.of("match.nothing")
                            : Text.of("cli.unknown_account", payment.account()));
        } else if (meant.size() > 1) {
            return new Unknown(Text.of("match.several", Text.firstOf(meant, 5)));
        }
        List<String> own = named.stream()
                .filter(document -> document.account().equals(meant.get(0)))
                .map(Named::number)
                .toList();
        return new Found(meant.get(0), own.size() == 1 ? own.get(0) : null);
    }
}
