package pl.zdroj.reports.customer;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.matching.IndividualAccounts;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.register.store.OldNumbers;

/** The accounts that an id, a document's number or a bank account names. */
public record NamedAccounts(
        NumberSeries numberSeries,
        KsefStamps ksefStamps,
        Documents documents,
        Letters letters,
        OldNumbers oldNumbers,
        IndividualAccounts individualAccounts) {
    List<String> by(String query) {
        if (query.isEmpty()) {
            return List.of();
        }
        List<String> numbers = Stream.of(
                        List.of(query, query.toUpperCase(Locale.ROOT)),
                        new Titles(numberSeries.names()).documents(query),
                        ksefStamps.byKsefNumber(Titles.ksefNumbers(query)).stream()
                                .map(KsefStamp::number)
                                .toList())
                .flatMap(List::stream)
                .toList();
        List<String> bankAccounts =
                BankAccount.parse(query).map(BankAccount::digits).stream().toList();
        return Stream.of(
                        Stream.of(query),
                        documents.byNumbers(numbers).stream().map(Document::account),
                        letters.byNumbers(numbers).stream().map(Letter::account),
                        oldNumbers.of(query).stream()
                                .map(OldNumbers.Known::account)
                                .limit(Sql.PAGE),
                        individualAccounts.owners(bankAccounts).values().stream()
                                .flatMap(List::stream))
                .flatMap(found -> found)
                .toList();
    }
}
