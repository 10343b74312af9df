package pl.zdroj.app.portal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.reports.customer.OwnData;
import pl.zdroj.reports.customer.PortalVisitor;
import pl.zdroj.tariffs.model.Delivery;

/** What a customer can do in the portal. */
public record CustomerRequests(
        Books books,
        WorkingDate workingDate,
        Inbox inbox,
        SelfService selfService,
        CustomerReadings readings,
        DeliveryChoice deliveryChoice,
        CustomerMail customerMail,
        RefundService refundService) {
    public static final int LONGEST_TEXT = 2000;
    private static final String SENDER = "e-BOK";
    private static final int MOST_WAITING = 10;

    /** In words that are meant for the customer, as a {@link Refusal}'s are not. */
    public record Answer(Verdict verdict, Text text) {
        static Answer of(Verdict verdict, String key, Object... arguments) {
            return new Answer(verdict, Text.of(key, arguments));
        }
    }

    public enum Verdict {
        DONE,
        /** It goes ahead if the customer insists. */
        QUERIED,
        DECLINED
    }

    private interface Change {
        Answer make(OwnData own, ChangeAuthor by);
    }

    /** @param form its token, so that sending it twice with the same content counts once */
    public Answer giveReading(PortalVisitor visitor, String meter, Volume value, boolean insists, String form)
            throws IOException {
        String token = form + " " + meter + " " + value;
        return once(visitor, token, (own, by) -> {
            MeterLog log = own.meters().stream()
                    .filter(known -> known.meter().id().equals(meter))
                    .findFirst()
                    .orElse(null);
            if (log == null) {
                return Answer.of(Verdict.DECLINED, "portal.no_meter");
            }
            Reading reading = new Reading(own.today, value, Reading.Status.OK, null, true);
            Optional<Text> doubt = CustomerReadings.doubt(own, log, reading);
            if (doubt.isPresent() && !insists) {
                return new Answer(Verdict.QUERIED, doubt.get());
            }
            InboxItem item = item(
                            own,
                            InboxItem.Topic.READING,
                            by,
                            Text.of("inbox.given", meter, value, doubt.orElse(Text.plain(""))))
                    .giving(reading, log);
            closeEarlier(item, by);
            if (doubt.isPresent() || !readings.canBeEntered()) {
                return file(item, token, Text.of("portal.reading_waits", value));
            }
            readings.enter(own, meter, reading, by);
            return file(
                    item.closed(by.when(), SENDER, Text.of("inbox.taken")),
                    token,
                    Text.of("portal.reading_taken", value));
        });
    }

    /** A customer's latest word on a meter takes the place of what they gave before. */
    private void closeEarlier(InboxItem given, ChangeAuthor by) {
        inbox.of(given.account()).stream()
                .filter(item -> item.outcome() == null
                        && item.reading() != null
                        && item.sender().equals(SENDER)
                        && item.meter().equals(given.meter()))
                .forEach(item -> inbox.close(item, by, Text.of("inbox.given_again")));
    }

    /**
     * A refund waits for a clerk as a complaint does, so no money leaves on a visitor's word alone.
     *
     * @param refund none for a complaint
     */
    public Answer write(PortalVisitor visitor, @Nullable RefundWish refund, String text, String form)
            throws IOException {
        String words = Cell.clean(text);
        String token = form + " " + refund + " " + words;
        if ((words.isEmpty() && refund == null) || words.length() > LONGEST_TEXT) {
            return Answer.of(Verdict.DECLINED, "portal.bad_text", LONGEST_TEXT);
        }
        return once(visitor, token, (own, by) -> {
            if (refund != null && refund.to() != null && refundService.isOwn(refund.to())) {
                return Answer.of(Verdict.DECLINED, "portal.own_bank_account");
            }
            InboxItem item = item(
                            own,
                            refund == null ? InboxItem.Topic.COMPLAINT : InboxItem.Topic.REFUND,
                            by,
                            words.isEmpty() ? Text.of("inbox_kind.refund") : Text.plain(words))
                    .wishing(refund);
            return file(item, token, Text.of("portal.written", item.deadline().orElseThrow()));
        });
    }

    /** Nothing changes until the link in the mail has been followed. */
    public Answer askToConfirm(PortalVisitor visitor, String typed, UnaryOperator<String> link) throws IOException {
        Optional<String> address = MailSettings.address(typed).filter(email -> email.length() <= 100);
        if (address.isEmpty()) {
            return Answer.of(Verdict.DECLINED, "portal.bad_address");
        }
        customerMail.send(customerMail.compose(
                UUID.randomUUID().toString(), address.get(), "consent", visitor.account(), link.apply(address.get())));
        return Answer.of(Verdict.DONE, "portal.confirm_sent", address.get());
    }

    /** @param email a confirmed one; none to go back to paper */
    public Answer chooseDelivery(PortalVisitor visitor, @Nullable String email, String form) throws IOException {
        String token = form + " " + email;
        return once(visitor, token, (own, by) -> {
            if (own.row.customer().contact().delivery() == Delivery.KSEF) {
                return Answer.of(Verdict.DECLINED, "portal.by_ksef");
            } else if (email != null && own.row.arranged().payer() != null) {
                return Answer.of(Verdict.DECLINED, "portal.by_payer");
            }
            deliveryChoice.record(own, email, by);
            Text said = email == null ? Text.of("consent.withdrawn") : Text.of("consent.given", email);

            return file(
                    item(own, InboxItem.Topic.CONSENT, by, said).closed(by.when(), SENDER, Text.of("inbox.taken")),
                    token,
                    said);
        });
    }

    private Answer once(PortalVisitor visitor, String token, Change change) throws IOException {
        List<Answer> answer = new ArrayList<>();
        books.propose(by -> {
                    OwnData own = selfService.own(visitor);
                    answer.add(
                            inbox.withToken(key(visitor.account(), token)).isPresent()
                                    ? Answer.of(Verdict.DONE, "portal.already")
                                    : change.make(own, by));
                    return ChangeResult.of(List.of());
                })
                .carryOut(new ChangeAuthor(SENDER, workingDate.clock().instant(), SENDER));
        return answer.get(0);
    }

    private static String key(String account, String token) {
        return DigestUtils.sha256Hex(String.join("\n", SENDER, account, token));
    }

    private static InboxItem item(OwnData own, InboxItem.Topic kind, ChangeAuthor by, Text text) {
        return InboxItem.of(own.row.id(), kind, by.when(), SENDER, text);
    }

    private Answer file(InboxItem item, String token, Text said) {
        if (item.outcome() == null
                && inbox.of(item.account()).stream()
                                .filter(other -> other.outcome() == null)
                                .count()
                        >= MOST_WAITING) {
            return Answer.of(Verdict.DECLINED, "portal.too_many_waiting");
        }
        inbox.add(item, key(item.account(), token));
        return new Answer(Verdict.DONE, said);
    }
}
