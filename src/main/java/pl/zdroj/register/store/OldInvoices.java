package pl.zdroj.register.store;

import static java.util.stream.Collectors.toMap;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.rating.bill.OldInvoice;

/** Finds the previous system's invoices. */
public record OldInvoices(InputRows inputRows, OldNumbers oldNumbers) {
    /** Oldest first. */
    public Map<String, List<OldInvoice>> of(Collection<String> accounts) {
        return inputRows.values(InputTable.OLD_INVOICES, accounts).entrySet().stream()
                .collect(toMap(Map.Entry::getKey, own -> OldInvoice.of(own.getKey(), own.getValue())));
    }

    public List<OldInvoice> of(String account) {
        return of(List.of(account)).getOrDefault(account, List.of());
    }

    public Optional<OldInvoice> byNumber(String number) {
        return oldNumbers.of(number).stream()
                .distinct()
                .sorted(Comparator.comparing(known -> !known.number().equals(number)))
                .flatMap(known -> of(known.account()).stream()
                        .filter(invoice -> invoice.number().equals(known.number())))
                .findFirst();
    }
}
