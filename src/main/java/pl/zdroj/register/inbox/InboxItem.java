package pl.zdroj.register.inbox;

import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;

/**
 * Something that a customer, a reader or a radio has told the office.
 *
 * @param serial counted for each account; 0 until it is stored
 * @param meter empty if it concerns none
 * @param reading the one that was given
 * @param text the sender's own words, or what was found
 * @param outcome none while it waits for a clerk
 * @param wish how a refund is to be paid, if the customer has said
 * @param replaces the reading of the same day that the sender meant to put right
 * @param mailing when a warning of it was handed to the mail server, unless that is known to have refused it
 */
@StoredAs("account serial kind received sender meter reading text outcome wish replaces mailing")
public record InboxItem(
        String account,
        int serial,
        Topic kind,
        Instant received,
        String sender,
        String meter,
        @Nullable Reading reading,
        Text text,
        @Nullable Outcome outcome,
        @Nullable RefundWish wish,
        @Nullable Reading replaces,
        @Nullable Instant mailing) {
    private static final int DAYS_TO_ANSWER = 14;

    public enum Topic implements Labelled {
        READING,
        COMPLAINT,
        REFUND,
        CONSENT,
        NOBODY_HOME,
        BROKEN_SEAL,
        LEAK;

        @Override
        public Text label() {
            return Text.of("inbox_kind." + code());
        }
    }

    @StoredAs("when who text")
    public record Outcome(Instant when, String who, Text text) {}

    public static InboxItem of(String account, Topic kind, Instant received, String sender, Text text) {
        return new InboxItem(account, 0, kind, received, sender, "", null, text, null, null, null, null);
    }

    public InboxItem about(String itsMeter, @Nullable Reading given) {
        return new InboxItem(
                account, serial, kind, received, sender, itsMeter, given, text, outcome, wish, replaces, mailing);
    }

    /** @param log its meter's, as it is when the reading is given */
    public InboxItem giving(Reading given, MeterLog log) {
        Reading replaced = log.readingOn(given.date()).orElse(null);
        return new InboxItem(
                account,
                serial,
                kind,
                received,
                sender,
                log.meter().id(),
                given,
                text,
                outcome,
                wish,
                replaced,
                mailing);
    }

    public InboxItem wishing(@Nullable RefundWish how) {
        return new InboxItem(
                account, serial, kind, received, sender, meter, reading, text, outcome, how, replaces, mailing);
    }

    public InboxItem closed(Instant when, String who, Text how) {
        return new InboxItem(
                account,
                serial,
                kind,
                received,
                sender,
                meter,
                reading,
                text,
                new Outcome(when, who, how),
                wish,
                replaces,
                mailing);
    }

    InboxItem mailingAt(@Nullable Instant when) {
        return new InboxItem(
                account, serial, kind, received, sender, meter, reading, text, outcome, wish, replaces, when);
    }

    /** Says so if a warning may have gone, though the item still waits. */
    public Optional<Text> doubt() {
        return Optional.ofNullable(mailing)
                .filter(when -> outcome == null)
                .map(when -> when.atZone(Days.POLAND))
                .map(when -> Text.of(
                        "leak.uncertain",
                        account,
                        when.toLocalDate(),
                        when.toLocalTime().truncatedTo(ChronoUnit.SECONDS)));
    }

    InboxItem numbered(int number) {
        return new InboxItem(
                account, number, kind, received, sender, meter, reading, text, outcome, wish, replaces, mailing);
    }

    public LocalDate day() {
        return LocalDate.ofInstant(received, Days.POLAND);
    }

    /** By when a complaint must be answered, or a refund paid. */
    public Optional<LocalDate> deadline() {
        return kind == Topic.COMPLAINT || kind == Topic.REFUND
                ? Optional.of(day().plusDays(DAYS_TO_ANSWER))
                : Optional.empty();
    }
}
