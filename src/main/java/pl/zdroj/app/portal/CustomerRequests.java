package pl.zdroj.app.portal;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.metering.ExpectedReading;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.edits.ManualRows;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.reports.customer.OwnData;
import pl.zdroj.reports.customer.PortalVisitor;
import pl.zdroj.tariffs.model.Delivery;

/** What a customer can do in the portal. */
public record CustomerRequests(
        Sql sql,
        Books books,
        WorkingDate workingDate,
        HoldCheck holdCheck,
        CustomerMail customerMail,
        RefundService refundService,
        SelfService selfService) {
    public static final int LONGEST_TEXT = 2000;
    private static final String SENDER = "e-BOK";
    private static final int MOST_WAITING = 10;

    /** For a meter with no history: several times a household's m³ a day. */
    private static final int MOST_A_DAY = 2;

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
        Answer make(Sql sql, OwnData own, ChangeAuthor by);
    }

    /** @param form its token, so that sending it twice with the same content counts once */
    public Answer giveReading(PortalVisitor visitor, String meter, Volume value, boolean insists, String form)
            throws IOException {
        String token = form + " " + meter + " " + value;
        return once(visitor, token, (sql, own, by) -> {
            MeterLog log = own.meters().stream()
                    .filter(known -> known.meter().id().equals(meter))
                    .findFirst()
                    .orElse(null);
            if (log == null) {
                return Answer.of(Verdict.DECLINED, "portal.no_meter");
            }
            Reading reading = new Reading(own.today, value, Reading.Status.OK, null, true);
            Optional<Text> doubt = doubt(own, log, reading);
            if (doubt.isPresent() && !insists) {
                return new Answer(Verdict.QUERIED, doubt.get());
            }
            InboxItem item = item(
                            own,
                            InboxItem.Topic.READING,
                            by,
                            Text.of("inbox.given", meter, value, doubt.orElse(Text.plain(""))))
                    .giving(reading, log);
            closeEarlier(sql, item, by);
            if (doubt.isPresent() || new Runs(sql).unfinished().isPresent()) {
                return file(sql, item, token, Text.of("portal.reading_waits", value));
            }
            new ManualRows(sql, by).enterReading(meter, reading);
            holdCheck.refresh(List.of(own.row.id()));
            return file(
                    sql,
                    item.closed(by.when(), SENDER, Text.of("inbox.taken")),
                    token,
                    Text.of("portal.reading_taken", value));
        });
    }

    /** A customer's latest word on a meter takes the place of what they gave before. */
    private static void closeEarlier(Sql sql, InboxItem given, ChangeAuthor by) {
        Inbox inbox = new Inbox(sql);
        inbox.of(given.account()).stream()
                .filter(item -> item.outcome() == null
                        && item.reading() != null
                        && item.sender().equals(SENDER)
                        && item.meter().equals(given.meter()))
                .forEach(item -> inbox.close(item, by, Text.of("inbox.given_again")));
    }

    /** Low use is odd too, since a customer gains by it. */
    private static Optional<Text> doubt(OwnData own, MeterLog log, Reading given) {
        ExpectedReading expected = own.expected(log).orElse(null);
        if (expected == null) {
            return Optional.of(Text.of("odd.first"));
        }
        Reading last = expected.last();
        BigDecimal most = requireNonNullElse(
                expected.most(),
                last.value().m3().add(BigDecimal.valueOf(MOST_A_DAY * Days.between(last.date(), given.date()))));
        if (log.entries().stream().anyMatch(entry -> !entry.reading().date().isBefore(given.date()))) {
            return Optional.of(Text.of("odd.second"));
        } else if (given.value().compareTo(last.value()) < 0) {
            return Optional.of(Text.of("odd.lower"));
        } else if (given.value().m3().compareTo(most) > 0) {
            return Optional.of(Text.of("odd.high"));
        }
        return Optional.of(Text.of("odd.low")).filter(low -> given.value().m3().compareTo(expected.least()) < 0);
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
        return once(visitor, token, (sql, own, by) -> {
            if (refund != null && refund.to() != null && refundService.isOwn(sql, refund.to())) {
                return Answer.of(Verdict.DECLINED, "portal.own_bank_account");
            }
            InboxItem item = item(
                            own,
                            refund == null ? InboxItem.Topic.COMPLAINT : InboxItem.Topic.REFUND,
                            by,
                            words.isEmpty() ? Text.of("inbox_kind.refund") : Text.plain(words))
                    .wishing(refund);
            return file(
                    sql, item, token, Text.of("portal.written", item.deadline().orElseThrow()));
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
        return once(visitor, token, (sql, own, by) -> {
            if (own.row.customer().contact().delivery() == Delivery.KSEF) {
                return Answer.of(Verdict.DECLINED, "portal.by_ksef");
            } else if (email != null && own.row.arranged().payer() != null) {
                return Answer.of(Verdict.DECLINED, "portal.by_payer");
            }
            // Some tariffs have a lower fee for e-invoices, and a dated row that is changed would reprice the past.
            String from = own.row.validFrom() == null ? "" : own.today.toString();
            new ManualRows(sql, by)
                    .apply(RowEdits.accountEdits(sql, own.row.id(), from, cellsOfChoice(own.row, email)));
            Text said = email == null ? Text.of("consent.withdrawn") : Text.of("consent.given", email);
            new AuditLog(sql).add(by, email == null ? "consent withdrawn" : "consent given", own.row.id());
            return file(
                    sql,
                    item(own, InboxItem.Topic.CONSENT, by, said).closed(by.when(), SENDER, Text.of("inbox.taken")),
                    token,
                    said);
        });
    }

    /** A tariff may have no group for the new choice, and the customer then keeps the one that they had. */
    private static Map<String, String> cellsOfChoice(Account row, @Nullable String email) {
        Delivery chosen = email == null ? Delivery.PAPER : Delivery.EMAIL;
        Map<String, String> cells = new HashMap<>(Map.of("delivery", chosen.code()));
        if (email != null) {
            cells.put("email", email);
        }
        if (chosen != row.customer().contact().delivery()) {
            cells.put("fallback_delivery", row.customer().contact().delivery().code());
        }
        return cells;
    }

    private Answer once(PortalVisitor visitor, String token, Change change) throws IOException {
        List<Answer> answer = new ArrayList<>();
        books.propose(by -> {
                    OwnData own = selfService.own(sql, visitor);
                    answer.add(
                            new Inbox(sql)
                                            .withToken(key(visitor.account(), token))
                                            .isPresent()
                                    ? Answer.of(Verdict.DONE, "portal.already")
                                    : change.make(sql, own, by));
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

    private static Answer file(Sql sql, InboxItem item, String token, Text said) {
        Inbox inbox = new Inbox(sql);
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
