package pl.zdroj.delivery.channels;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import pl.zdroj.delivery.ksef.KsefRepair;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.receivables.dunning.DebtNote;
import pl.zdroj.receivables.dunning.DebtNotes;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.tariffs.model.Delivery;

/** What a person can do about one document in the outbox. */
public record Remedies(
        Outbox outbox,
        Queueing queueing,
        OutgoingDocuments outgoing,
        Addressing addressing,
        Letters letters,
        DebtNotes debtNotes,
        KsefRepair ksefRepair) {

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
    public void apply(Remedy remedy, String number, ChangeAuthor by) throws IOException {
        queueing.catchUp();
        OutboxEntry item = suiting(remedy, number);
        if (item.state() == OutboxEntry.State.REJECTED) {
            outbox.update(item.in(OutboxEntry.State.WAITING, OutboxEntry.NO_MESSAGE));
            ksefRepair.rebuild(item, by.when());
        } else if (remedy == Remedy.SENT) {
            outbox.update(item.sentOn(by.day()));
        } else {
            queueAgain(item, remedy, by);
        }
    }

    private OutboxEntry suiting(Remedy remedy, String number) {
        List<OutboxEntry> items = outbox.of(List.of(number));
        if (items.isEmpty()) {
            throw Refusal.of("cli.unknown_number", number);
        }
        return items.stream()
                .filter(remedy::suits)
                .min(Comparator.comparing(candidate -> candidate.state() == OutboxEntry.State.SENT))
                .orElseThrow(() -> Refusal.of(
                        "outbox.no_remedy",
                        number,
                        items.stream().map(OutboxEntry::channelAndState).toList()));
    }

    /** Where the document stands, and where it would go. */
    public Text outlook(Remedy remedy, String number, LocalDate today) {
        OutboxEntry item = suiting(remedy, number);
        Text now = Text.of("outbox.stands", item.channelAndState());
        return item.state() == OutboxEntry.State.REJECTED || remedy == Remedy.SENT
                ? now
                : Text.join(" ", List.of(now, again(item, remedy, today).message()));
    }

    private void queueAgain(OutboxEntry item, Remedy remedy, ChangeAuthor by) {
        OutboxEntry again = again(item, remedy, by.day());
        // The outbox is about to forget that it went, but it stays a step that was taken.
        if (countsAsGone(item, by.day())) {
            debtNotes.add(
                    item.account(),
                    new DebtNote(DebtNote.NoteType.RESENDING, item.number(), by.day(), List.of(), by.why()));
        }
        if (item.channel() == Delivery.EMAIL && again.channel() == Delivery.PAPER) {
            outbox.update(item.in(OutboxEntry.State.MOVED, Text.plain(by.why())));
        }
        queueing.put(again);
    }

    /** A document that went late or in doubt, and is still in its days to pay, gets them anew with its copy. */
    private boolean countsAsGone(OutboxEntry item, LocalDate day) {
        return letters.byNumbers(List.of(item.number())).isEmpty()
                ? item.hasHadItsDaysBy(day) || (item.state() == OutboxEntry.State.SENT && !item.late())
                : item.state() != OutboxEntry.State.WAITING;
    }

    /** It goes where the customer is today, and by today's channel if their e-mail address or their choice has changed. */
    private OutboxEntry again(OutboxEntry item, Remedy remedy, LocalDate day) {
        Envelope issued = requireNonNull(outgoing.ofItems(List.of(item), day).get(item.number()))
                .envelope();
        Envelope today = addressing.of(issued, day);
        boolean changed = today.channelBesideKsef() != issued.channelBesideKsef()
                || !Objects.equals(today.contact().email(), issued.contact().email());
        Delivery channel =
                remedy == Remedy.PAPER ? Delivery.PAPER : changed ? today.channelBesideKsef() : item.channel();
        OutboxEntry again = today.queuedFor(channel, item.state() == OutboxEntry.State.BLOCKED);
        String to = channel == Delivery.PAPER
                ? today.address().name() + ", " + today.address().line()
                : requireNonNullElse(today.contact().email(), "–");
        return again.in(again.state(), Text.of("outbox.goes_to", to));
    }
}
