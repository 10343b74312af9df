package pl.zdroj.delivery.channels;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.receivables.dunning.DebtNote;
import pl.zdroj.receivables.dunning.Debtor;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.receivables.dunning.Letter;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.dunning.SuspenseHints;
import pl.zdroj.receivables.payments.Payments;

/** Checks letters against the books as they are about to leave. */
public final class OutgoingLetters {
    private static final Set<DocumentType> DEMANDS =
            EnumSet.of(DocumentType.REMINDER, DocumentType.FINAL_DEMAND, DocumentType.CUT_OFF);

    private final Outbox outbox;
    private final Letters register;
    private final Documents documents;
    private final Payments payments;
    private final Function<DunningTerms, Debtors> debtorsUnder;
    private final Function<@Nullable String, SuspenseHints> hintsByPrefix;
    private @Nullable SuspenseHints suspense;
    private long inSuspense;

    /** It remembers the payments in suspense, so each send makes its own. */
    public OutgoingLetters(
            Outbox outbox,
            Letters register,
            Documents documents,
            Payments payments,
            Function<DunningTerms, Debtors> debtorsUnder,
            Function<@Nullable String, SuspenseHints> hintsByPrefix) {
        this.outbox = outbox;
        this.register = register;
        this.documents = documents;
        this.payments = payments;
        this.debtorsUnder = debtorsUnder;
        this.hintsByPrefix = hintsByPrefix;
    }

    /** Returns the items that may go. An untrue letter is withdrawn, and one that may have been paid goes on waiting. */
    List<OutboxEntry> admit(List<OutboxEntry> items, LocalDate today, SendLog log) {
        List<OutboxEntry> admitted = new ArrayList<>();
        for (List<OutboxEntry> page : ListUtils.partition(items, Sql.PAGE)) {
            Map<String, OutboxEntry> stopped = stopped(page, today);
            if (!stopped.isEmpty()) {
                outbox.update(stopped.values());
            }
            for (OutboxEntry item : page) {
                Optional.ofNullable(stopped.get(item.number())).ifPresentOrElse(log::stopped, () -> admitted.add(item));
            }
        }
        return admitted;
    }

    /** By number, those that may not go, as they are to be stored. */
    Map<String, OutboxEntry> stopped(List<OutboxEntry> page, LocalDate today) {
        Map<String, OutboxEntry> items = page.stream().collect(toMap(OutboxEntry::number, item -> item));
        Map<String, OutboxEntry> stopped = new HashMap<>();
        Map<Long, List<Letter>> byRun =
                register.byNumbers(items.keySet()).stream().collect(groupingBy(Letter::run));
        byRun.forEach((run, letters) -> {
            DocumentSettings settings = documents.settingsOf(run);
            Map<String, List<Letter>> byAccount = letters.stream().collect(groupingBy(Letter::account));
            for (Debtor debtor :
                    debtorsUnder.apply(settings.dunning()).latest(List.copyOf(byAccount.keySet()), today)) {
                for (Letter letter : byAccount.getOrDefault(debtor.account().id(), List.of())) {
                    OutboxEntry item = requireNonNull(items.get(letter.number().text()));
                    untruth(letter, debtor, today)
                            .map(why -> item.in(OutboxEntry.State.WITHDRAWN, Text.of("letter_stop.untrue", why)))
                            .or(() -> likelyPayment(letter, debtor, settings)
                                    .map(payment -> item.in(
                                            OutboxEntry.State.WAITING, Text.of("letter_stop.suspense", payment))))
                            .ifPresent(stop -> stopped.put(stop.number(), stop));
                }
            }
        });
        return stopped;
    }

    private Optional<Text> untruth(Letter letter, Debtor debtor, LocalDate today) {
        return debtor.letterCheck()
                .fault(letter)
                .or(() -> outdated(letter, debtor))
                .or(() -> premature(letter, debtor, today));
    }

    /** A copy of what has gone keeps its terms. */
    private static Optional<Text> outdated(Letter letter, Debtor debtor) {
        if (!DEMANDS.contains(letter.type()) || debtor.correspondence().hasGone(letter)) {
            return Optional.empty();
        } else if (letter.details().cutOff() != null) {
            LocalDate cutOff = letter.details().cutOff().day();
            return Days.between(debtor.day(), cutOff) < Ladder.NOTICE_DAYS
                    ? Optional.of(Text.of("untrue.notice_too_short", Ladder.NOTICE_DAYS, cutOff))
                    : Optional.empty();
        } else if (debtor.day().isAfter(letter.due())) {
            return Optional.of(Text.of("untrue.term_over", letter.due()));
        }
        return debtor.letters().stream()
                .filter(later -> later.type() == letter.type() && later.id() > letter.id())
                .findFirst()
                .map(later -> Text.of("untrue.replaced", later.number().text()));
    }

    /** Nobody is late with a document before they have had its days to pay, whatever due date it prints. */
    private Optional<Text> premature(Letter letter, Debtor debtor, LocalDate today) {
        if (!asksToPay(letter) || debtor.correspondence().hasGone(letter)) {
            return Optional.empty();
        }
        Letter original = debtor.correspondence().original(letter);
        Set<String> named = new HashSet<>();
        original.arrears().forEach(arrear -> named.add(arrear.document()));
        original.charges().forEach(charge -> named.add(charge.document()));
        debtor.arrangements().notes().stream()
                .filter(note -> note.kind() == DebtNote.NoteType.RESENDING)
                .forEach(note -> named.remove(note.document()));
        List<OutboxEntry> sendings = outbox.of(List.copyOf(named));
        return sendings.stream()
                .map(OutboxEntry::number)
                .filter(number -> sendings.stream()
                        .noneMatch(item -> item.number().equals(number) && item.hasHadItsDaysBy(today)))
                .min(Comparator.naturalOrder())
                .map(number -> Text.of("untrue.unsent", number));
    }

    private static boolean asksToPay(Letter letter) {
        return DEMANDS.contains(letter.type())
                || (letter.type() == DocumentType.INTEREST_NOTE
                        && letter.amount().signum() > 0);
    }

    private Optional<String> likelyPayment(Letter letter, Debtor debtor, DocumentSettings settings) {
        long waiting = asksToPay(letter) ? payments.countSuspense() : 0;
        if (waiting == 0) {
            return Optional.empty();
        } else if (suspense == null || waiting != inSuspense) {
            suspense = hintsByPrefix.apply(settings.accountPrefix());
            inSuspense = waiting;
        }
        return suspense.paymentOf(debtor.account(), debtor.debts());
    }
}
