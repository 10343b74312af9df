package pl.zdroj.delivery.channels;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.Envelope;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Payable;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.text.Pause;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Days;
import pl.zdroj.tariffs.model.Delivery;

/** Mails what waits for e-mail. */
public record EmailChannel(
        SmtpClient smtp,
        SendSettings settings,
        SendLog log,
        Outbox outbox,
        Queueing queueing,
        OutgoingDocuments outgoing,
        OutgoingLetters letters,
        Addressing addressing) {
    private static final int PASSES = 3;
    private static final int DAYS_BEFORE_PAPER = 3;

    /** So many new, unexplained refusals in a row point to the sender, whose reputation more tries would harm. */
    private static final int MOST_UNCLEAR = 10;

    void send() throws IOException {
        outbox.all(Delivery.EMAIL, OutboxEntry.State.SENDING)
                .forEach(item -> markUncertain(item, Text.of("mail.interrupted")));
        Optional<Text> trouble = pass();
        for (int pass = 1; pass < PASSES && trouble.isPresent(); pass++) {
            Pause.until(
                    () -> {
                        log.safePoint();
                        return false;
                    },
                    smtp.settings().retryAfter().multipliedBy(pass),
                    Duration.ofMillis(500));
            trouble = pass();
        }
        trouble.ifPresent(reason -> log.fail(Delivery.EMAIL, reason));
    }

    /** Tries everything once, and returns why anything is left. */
    private Optional<Text> pass() throws IOException {
        Optional<Text> trouble = Optional.empty();
        int unclear = 0;
        try (smtp) {
            for (List<OutboxEntry> page : outbox.pages(Delivery.EMAIL, OutboxEntry.State.WAITING, Sql.PAGE)) {
                Map<String, OutgoingDocument> documents = outgoing.ofItems(page, settings.today());
                for (OutboxEntry item : page) {
                    // The books and a customer's choice may change while a send is under way, so each is checked after
                    // the wait for its turn.
                    smtp.awaitTurn();
                    log.safePoint();
                    OutgoingDocument document = requireNonNull(documents.get(item.number()));
                    if (document.envelope().type().isLetter()
                            && letters.admit(List.of(item), settings.today(), log)
                                    .isEmpty()) {
                        continue;
                    }
                    Envelope envelope = addressing.of(document.envelope(), settings.today());
                    if (envelope.contact().delivery() == Delivery.PAPER) {
                        moveToPaper(item, envelope, Text.of("mail.consent_withdrawn"));
                        continue;
                    }
                    SmtpClient.Answer answer =
                            attempt(item, document, envelope.contact().email());
                    boolean left = !record(item, envelope, answer);
                    if (answer.outcome() == SmtpClient.Outcome.ACCEPTED) {
                        unclear = 0;
                    } else if (answer.outcome() == SmtpClient.Outcome.UNCLEAR && item.since() == null) {
                        unclear++;
                    }
                    if (answer.outcome() == SmtpClient.Outcome.UNUSABLE || unclear >= MOST_UNCLEAR) {
                        return Optional.of(answer.reason());
                    }
                    trouble = left ? Optional.of(Text.of("place.file", item.number(), reason(answer))) : trouble;
                }
            }
        }
        return trouble;
    }

    private SmtpClient.Answer attempt(OutboxEntry item, OutgoingDocument document, @Nullable String typed)
            throws IOException {
        Optional<String> to = MailSettings.address(typed);
        if (to.isEmpty()) {
            return new SmtpClient.Answer(
                    SmtpClient.Outcome.REFUSED,
                    typed == null ? Text.of("mail.no_address") : Text.of("mail.bad_address", typed));
        }
        return smtp.send(mail(document, to.get()), () -> outbox.update(item.sendingIn(null)));
    }

    /** Returns whether the item has left the queue. */
    private boolean record(OutboxEntry item, Envelope envelope, SmtpClient.Answer answer) {
        LocalDate today = settings.today();
        SmtpClient.Outcome outcome = answer.outcome();
        boolean tooLong = item.since() != null && Days.between(item.since(), today) >= DAYS_BEFORE_PAPER;
        if (outcome == SmtpClient.Outcome.ACCEPTED) {
            outbox.update(item.sentOn(today, String.valueOf(envelope.contact().email())));
            log.sent(item.sentOn(today));
        } else if (outcome == SmtpClient.Outcome.UNCERTAIN) {
            markUncertain(item, answer.reason());
        } else if (outcome == SmtpClient.Outcome.REFUSED || (outcome == SmtpClient.Outcome.DEFERRED && tooLong)) {
            moveToPaper(item, envelope, Text.of("mail.moved", answer.reason()));
        } else {
            outbox.update(
                    outcome == SmtpClient.Outcome.UNUSABLE
                            ? item.in(OutboxEntry.State.WAITING, answer.reason())
                            : item.deferredOn(today, reason(answer)));
            return false;
        }
        return true;
    }

    private void moveToPaper(OutboxEntry item, Envelope envelope, Text why) {
        queueing.moveToPaper(item, envelope, why);
        log.note(item, why);
    }

    private static Text reason(SmtpClient.Answer answer) {
        return answer.outcome() == SmtpClient.Outcome.UNCLEAR
                ? Text.of("mail.unclear", answer.reason())
                : answer.reason();
    }

    private void markUncertain(OutboxEntry item, Text cause) {
        Text why = Text.of("mail.uncertain", cause);
        outbox.update(item.in(OutboxEntry.State.UNCERTAIN, why));
        log.note(item, why);
    }

    private static Mail mail(OutgoingDocument document, String to) {
        Envelope envelope = document.envelope();
        Address seller = document.seller().address();
        Payable payable = envelope.payable();
        String kind = Polish.say("title." + envelope.type().code());
        List<String> paragraphs = new ArrayList<>(
                List.of(Polish.say("mail.opening", kind, envelope.number(), envelope.issued(), envelope.account())));
        if (payable.amount().signum() > 0) {
            paragraphs.add(Polish.say(
                    "mail.payment",
                    payable.amount(),
                    envelope.due(),
                    payable.account().spaced(),
                    document.title().text()));
            if (!document.title().ksefNumbers().isEmpty()) {
                paragraphs.add(Polish.say(payable.arrears().signum() > 0 ? "pay.ksef_arrears" : "pay.ksef_duty"));
            }
            if (document.splitPayment()) {
                paragraphs.add(Polish.say("pay.split"));
            }
        }
        paragraphs.add(Polish.say("mail.closing", seller.name(), seller.street(), seller.postcode(), seller.city()));
        return new Mail(
                document.seller().nip() + " " + envelope.number(),
                seller.name(),
                to,
                Polish.say("mail.subject", kind, envelope.number(), seller.name()),
                String.join("\n\n", paragraphs) + "\n",
                new Mail.Attachment(document.fileName(), document.pdf().get()));
    }
}
