package pl.zdroj.delivery.outbox;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.Delivery;

/**
 * One document in one channel.
 *
 * @param place its order in the channel
 * @param due none if there is nothing to pay
 * @param batch its print file or KSeF session
 * @param since the day on which it went, or first failed to
 * @param late whether it went with under 14 days left to pay
 * @param code KSeF's reason for a rejection, or 0
 */
public record OutboxEntry(
        String number,
        Delivery channel,
        State state,
        String place,
        String account,
        LocalDate issued,
        @Nullable LocalDate due,
        @Nullable String batch,
        @Nullable LocalDate since,
        boolean late,
        int code,
        Text message) {
    public static final Text NO_MESSAGE = Text.plain("");

    /** The tariff regulation counts these from sending. */
    private static final int DAYS_TO_PAY = 14;

    public enum State implements Labelled {
        WAITING,
        /** It needs a KSeF number first: its own, or the corrected invoice's. */
        BLOCKED,
        /** Handed over, with the answer yet to come. */
        SENDING,
        SENT,
        /** An e-mail that the server may or may not have taken. A person decides. */
        UNCERTAIN,
        REJECTED,
        /** Gone to paper instead. */
        MOVED,
        /** Never to be sent: a document cancelled after KSeF rejected it, or a letter that is untrue or unwanted. */
        WITHDRAWN;

        public boolean needsDecision() {
            return this == UNCERTAIN || this == REJECTED;
        }

        public boolean isOpen() {
            return this != SENT && this != MOVED && this != WITHDRAWN;
        }

        @Override
        public Text label() {
            return Text.of("state." + code());
        }
    }

    public OutboxEntry in(State next, Text why) {
        return new OutboxEntry(number, channel, next, place, account, issued, due, batch, null, false, 0, why);
    }

    public OutboxEntry sendingIn(@Nullable String newBatch) {
        return new OutboxEntry(
                number, channel, State.SENDING, place, account, issued, due, newBatch, since, false, 0, NO_MESSAGE);
    }

    public OutboxEntry sentOn(LocalDate day) {
        return sentOn(day, NO_MESSAGE);
    }

    /** @param address by e-mail or by post */
    public OutboxEntry sentOn(LocalDate day, String address) {
        return sentOn(day, Text.of("outbox.went_to", address));
    }

    public OutboxEntry sentOn(LocalDate day, Text remark) {
        return new OutboxEntry(
                number, channel, State.SENT, place, account, issued, due, batch, day, isLateOn(day), 0, remark);
    }

    /** Back in the queue after a failure that may pass. */
    public OutboxEntry deferredOn(LocalDate day, Text why) {
        return new OutboxEntry(
                number,
                channel,
                State.WAITING,
                place,
                account,
                issued,
                due,
                null,
                requireNonNullElse(since, day),
                false,
                0,
                why);
    }

    public OutboxEntry rejectedOn(LocalDate day, int reason, Text why) {
        return new OutboxEntry(
                number, channel, State.REJECTED, place, account, issued, due, batch, day, false, reason, why);
    }

    /** Whether it has gone, and the days to pay that count from then are over. */
    public boolean hasHadItsDaysBy(LocalDate day) {
        return state == State.SENT && (since == null || Days.between(since, day) > DAYS_TO_PAY);
    }

    public boolean isLateOn(LocalDate day) {
        return due != null && Days.between(day, due) < DAYS_TO_PAY;
    }

    public Text channelAndState() {
        return Text.of("place.file", channel.label(), state.label());
    }
}
