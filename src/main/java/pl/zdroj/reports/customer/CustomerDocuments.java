package pl.zdroj.reports.customer;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.AccountDocuments;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.store.OldInvoices;

/** A customer's documents and letters: whether each is paid, and how it was sent. */
public record CustomerDocuments(
        Documents documentStore,
        AccountDocuments accountDocuments,
        Letters letterStore,
        OldInvoices oldInvoices,
        AccountBooks accountBooks,
        Outbox outbox,
        OutboxService outboxService,
        WorkingDate workingDate) {
    /** Whether a document is paid. */
    public enum Payment implements Keyword {
        PAID,
        OPEN,
        OVERDUE,
        WRITTEN_OFF,
        /** It asks for nothing of its own. */
        NONE
    }

    /** @param deliveries one for each channel that it has been in */
    public record Sent(IssuedLine line, LocalDate due, Payment payment, Money open, List<OutboxEntry> deliveries) {
        Sent asShare(Money share) {
            return new Sent(line.withAmount(share), due, Payment.NONE, Money.ZERO, deliveries);
        }
    }

    /**
     * Its documents and letters, the newest first. One of its payer's that has a bill of its own comes with that bill's amount, and
     * asks nothing of this account.
     */
    public List<Sent> documents(String id) throws IOException {
        outboxService.queueDocuments();

        List<Document> documents = accountDocuments.of(id);
        Map<String, Money> shares = accountDocuments.sharesOf(id, documents);
        return sent(documents, letterStore.ofAccounts(List.of(id)).getOrDefault(id, List.of())).stream()
                .map(sent -> Optional.ofNullable(shares.get(sent.line().number()))
                        .map(sent::asShare)
                        .orElse(sent))
                .toList();
    }

    /** None for an invoice of the previous system. */
    public Optional<Sent> document(String number) throws IOException {
        outboxService.queueDocuments();
        return sent(documentStore.byNumbers(List.of(number)), letterStore.byNumbers(List.of(number))).stream()
                .findFirst();
    }

    public List<Sent> sent(List<Document> documents, List<Letter> letters) {
        Map<IssuedLine, LocalDate> dues = new LinkedHashMap<>();
        documents.forEach(document -> dues.put(IssuedLine.of(document), document.due()));
        letters.forEach(letter -> dues.put(IssuedLine.of(letter), letter.due()));
        LocalDate today = workingDate.get();
        Map<String, Debt> debts = new HashMap<>();
        List<String> accounts =
                dues.keySet().stream().map(IssuedLine::account).distinct().toList();
        accounts.stream()
                .map(accountBooks.of(accounts))
                .forEach(book -> book.settledOn(today).debts().stream()
                        .filter(debt -> debt.entry().kind() != Entry.EntryType.OPENING)
                        .forEach(debt -> debts.put(debt.entry().reference(), debt)));
        Map<String, List<OutboxEntry>> deliveries =
                outbox.of(dues.keySet().stream().map(IssuedLine::number).toList()).stream()
                        .sorted(Comparator.comparing(OutboxEntry::channel))
                        .collect(groupingBy(OutboxEntry::number));
        List<Sent> sent = new ArrayList<>();
        dues.forEach((line, due) -> {
            Optional<Debt> debt = Optional.ofNullable(debts.get(line.number()));
            sent.add(
                    0,
                    new Sent(
                            line,
                            due,
                            debt.map(owed -> payment(owed, today)).orElse(Payment.NONE),
                            debt.map(Debt::open).orElse(Money.ZERO),
                            deliveries.getOrDefault(line.number(), List.of())));
        });
        sent.sort(Comparator.comparing((Sent document) -> document.line().issued())
                .reversed());
        return sent;
    }

    private static Payment payment(Debt debt, LocalDate today) {
        if (debt.open().signum() > 0) {
            return debt.due().isBefore(today) ? Payment.OVERDUE : Payment.OPEN;
        }
        return debt.parts().isEmpty()
                ? Payment.NONE
                : debt.parts().stream().anyMatch(Debt.Part::waived) ? Payment.WRITTEN_OFF : Payment.PAID;
    }

    public List<OldInvoice> oldInvoices(String id) {
        return oldInvoices.of(id);
    }

    public Optional<OldInvoice> oldInvoice(String number) {
        return oldInvoices.byNumber(number);
    }
}
