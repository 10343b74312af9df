package pl.zdroj.delivery.channels;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.io.function.Uncheck;
import pl.zdroj.delivery.einvoice.EInvoice;
import pl.zdroj.delivery.einvoice.EInvoices;
import pl.zdroj.delivery.einvoice.Fa3;
import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.delivery.ksef.OfflineDocuments;
import pl.zdroj.delivery.ksef.client.KsefFailure;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.receivables.dunning.Arrangements;
import pl.zdroj.receivables.dunning.DebtNote;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.tariffs.model.Delivery;

/** What a person can do about one document in the outbox. */
public record Remedies(Sql sql, Path output) {
    /** KSeF's codes for a fault in the file itself. */
    private static final Set<Integer> FILE_FAULTS = Set.of(430, 450);

    public enum Remedy implements Keyword {
        /** Queue it again: after a rejection, in doubt, or as a copy for the customer. */
        RESEND,
        /** An uncertain e-mail did arrive. */
        SENT,
        /** Print it rather than mail it. */
        PAPER;

        public boolean suits(OutboxEntry item) {
            boolean email = item.channel() == Delivery.EMAIL;
            return switch (item.state()) {
                case REJECTED -> this == RESEND;
                case UNCERTAIN -> true;
                case SENT -> item.channel() != Delivery.KSEF && (this == RESEND || (email && this == PAPER));
                case WAITING, BLOCKED -> email && this == PAPER;
                default -> false;
            };
        }
    }

    /** @throws Refusal if the document is in no state for it */
    public void apply(Remedy remedy, String number, ChangeAuthor hand) throws IOException {
        new Queueing(sql).catchUp();
        Outbox outbox = new Outbox(sql);
        OutboxEntry item = suiting(remedy, number);
        boolean rebuilt = item.state() == OutboxEntry.State.REJECTED;
        new AuditLog(sql).perform(hand, "outbox " + remedy.code(), number, () -> {
            if (rebuilt) {
                outbox.update(item.in(OutboxEntry.State.WAITING, OutboxEntry.NO_MESSAGE));
                rebuild(item, hand);
                // Before the commit, so that giving the command again after a crash also finishes the files.
                Uncheck.run(
                        () -> new DocumentFiles(sql).rewrite(output, new Documents(sql).byNumbers(List.of(number))));
            } else if (remedy == Remedy.SENT) {
                outbox.update(item.sentOn(hand.day()));
            } else {
                queueAgain(item, remedy, hand);
            }
        });
    }

    private OutboxEntry suiting(Remedy remedy, String number) {
        List<OutboxEntry> items = new Outbox(sql).of(List.of(number));
        if (items.isEmpty()) {
            throw Refusal.of("cli.unknown_number", number);
        }
        return items.stream()
                .filter(remedy::suits)
                .min(Comparator.comparing(candidate -> candidate.state() == OutboxEntry.State.SENT))
                .orElseThrow(() -> Refusal.of(
                        "outbox.no_remedy",
                        number,
                        items.stream().map(Remedies::channelAndState).toList()));
    }

    /** Where the document stands, and where it would go. */
    public Text outlook(Remedy remedy, String number, LocalDate today) {
        OutboxEntry item = suiting(remedy, number);
        Text now = Text.of("outbox.stands", channelAndState(item));
        return item.state() == OutboxEntry.State.REJECTED || remedy == Remedy.SENT
                ? now
                : Text.join(" ", List.of(now, again(item, remedy, today).message()));
    }

    private void queueAgain(OutboxEntry item, Remedy remedy, ChangeAuthor hand) {
        OutboxEntry again = again(item, remedy, hand.day());
        // The outbox is about to forget that it went, but it stays a step that was taken.
        if (countsAsGone(item, hand.day())) {
            Arrangements.add(
                    sql,
                    item.account(),
                    new DebtNote(DebtNote.NoteType.RESENDING, item.number(), hand.day(), List.of(), hand.why()));
        }
        if (item.channel() == Delivery.EMAIL && again.channel() == Delivery.PAPER) {
            new Outbox(sql).update(item.in(OutboxEntry.State.MOVED, Text.plain(hand.why())));
        }
        new Queueing(sql).put(again);
    }

    /** A document that went late or in doubt, and is still in its days to pay, gets them anew with its copy. */
    private boolean countsAsGone(OutboxEntry item, LocalDate day) {
        return new Letters(sql).byNumbers(List.of(item.number())).isEmpty()
                ? item.hasHadItsDaysBy(day) || (item.state() == OutboxEntry.State.SENT && !item.late())
                : item.state() != OutboxEntry.State.WAITING;
    }

    /** It goes where the customer is today, and by today's channel if their e-mail address or their choice has changed. */
    private OutboxEntry again(OutboxEntry item, Remedy remedy, LocalDate day) {
        Envelope issued = requireNonNull(OutgoingDocument.ofItems(sql, List.of(item), output, day)
                        .get(item.number()))
                .envelope();
        Envelope today = new Addressing(sql, List.of(item), day).of(issued);
        boolean changed = today.byHand() != issued.byHand()
                || !Objects.equals(today.contact().email(), issued.contact().email());
        Delivery channel = remedy == Remedy.PAPER ? Delivery.PAPER : changed ? today.byHand() : item.channel();
        OutboxEntry again = today.queuedFor(channel, item.state() == OutboxEntry.State.BLOCKED);
        String to = channel == Delivery.PAPER
                ? today.address().name() + ", " + today.address().line()
                : requireNonNullElse(today.contact().email(), "–");
        return again.in(again.state(), Text.of("outbox.goes_to", to));
    }

    /** The content cannot change, but a newer program may write it better. Offline, that is a technical correction. */
    private void rebuild(OutboxEntry item, ChangeAuthor hand) {
        Documents documents = new Documents(sql);
        EInvoice rejected = requireNonNull(
                new EInvoices(sql).current(List.of(item.number())).get(item.number()));
        boolean atKsef = FILE_FAULTS.contains(item.code());
        if (KsefFailure.needsNoRepair(item.code())) {
            // Sent as an ordinary file it is a duplicate, and KSeF then names the original.
            new EInvoices(sql).add(List.of(rejected.followedBy(rejected.bytes(), null)));
        } else if (atKsef || item.code() == 0) {
            boolean wasOffline = atKsef
                    && !new OfflineDocuments(sql).rejectedAmong(List.of(item)).isEmpty();
            byte[] xml =
                    Fa3.of(documents.whole(documents.byNumber(item.number()).orElseThrow()), hand.when());
            new EInvoices(sql)
                    .add(List.of(rejected.followedBy(
                            xml, rejected.repairs() == null && wasOffline ? rejected.hash() : rejected.repairs())));
        }
    }

    private static Text channelAndState(OutboxEntry item) {
        return Text.of(
                "place.file",
                Text.of("channel." + item.channel().code()),
                Text.of("state." + item.state().code()));
    }
}
