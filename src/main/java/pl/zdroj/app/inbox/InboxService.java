package pl.zdroj.app.inbox;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.ledger.model.RefundWish;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Place;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.Reading;
import pl.zdroj.receivables.refunds.RefundService;
import pl.zdroj.register.edits.ManualRows;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.reports.customer.OwnData;
import pl.zdroj.runs.changes.NameChanges;

/** What clerks do about the things that customers, readers and radios have told them. */
public record InboxService(
        Sql sql,
        Books books,
        WorkingDate workingDate,
        CurrentAccounts currentAccounts,
        HoldCheck holdCheck,
        NameChanges nameChanges,
        CustomerMail customerMail,
        RefundService refundService) {

    /** @param urgent the one whose deadline comes first */
    public record Tally(Map<InboxItem.Topic, Long> waiting, Optional<InboxItem> urgent) {}

    public Rows<InboxItem> waiting() {
        return sql.rows(() -> new Inbox(sql).waiting());
    }

    /** Dealt with or not, the newest first. */
    public List<InboxItem> of(String account) throws IOException {

        new AccountStates(sql).require(account);
        return new Inbox(sql).of(account);
    }

    public Tally tally() throws IOException {
        Map<InboxItem.Topic, Long> counts = new EnumMap<>(InboxItem.Topic.class);
        List<InboxItem> timed = new ArrayList<>();
        waiting()
                .to(items -> items.forEach(item -> {
                    counts.merge(item.kind(), 1L, Long::sum);
                    item.deadline().ifPresent(day -> timed.add(item));
                }));
        return new Tally(counts, timed.stream().min(Comparator.comparing(InboxItem::received)));
    }

    /**
     * Enters a reading as checked, or records a refund as asked for on the day that the customer did.
     *
     * @param wish takes the place of the customer's own, if it says anything
     */
    public Proposal accept(String account, int serial, RefundWish wish) {
        return books.propose(by -> {
            InboxItem item = waiting(sql, account, serial);
            ChangeResult done;
            if (item.reading() != null) {
                requireNotOvertaken(sql, item, item.reading());
                new ManualRows(sql, by)
                        .enterReading(item.meter(), item.reading().confirmed());
                done = ChangeResult.of(
                                List.of(Text.of(
                                        "inbox.reading_entered",
                                        item.meter(),
                                        item.reading().value(),
                                        item.reading().date())),
                                account)
                        .warning(holdCheck.refresh(List.of(account)));
            } else if (item.kind() == InboxItem.Topic.REFUND) {
                done = refundService.ask(sql, by, account, null, wish.or(item.wish()), item.day());
            } else {
                throw Refusal.of("inbox.nothing_to_accept");
            }
            close(sql, item, by, done.effects().get(0));
            return done;
        });
    }

    /** It may neither replace a reading that came after it, nor make a later one run backwards. */
    private static void requireNotOvertaken(Sql sql, InboxItem item, Reading given) {
        InputRows rows = new InputRows(sql);
        List<Meter> placements = rows.meters(List.of(item.meter())).getOrDefault(item.meter(), List.of()).stream()
                .map(InputTable.METERS::value)
                .toList();
        Predicate<Reading> contradicts = stored -> stored.date().equals(given.date())
                ? !stored.equals(item.replaces()) && stored.value().compareTo(given.value()) != 0
                : !stored.isFaulty()
                        && placements.stream()
                                .allMatch(meter ->
                                        meter.shownBetween(given, stored).isEmpty());
        rows.values(InputTable.READINGS, List.of(item.meter())).getOrDefault(item.meter(), List.of()).stream()
                .filter(stored -> !stored.date().isBefore(given.date()))
                .sorted(Comparator.comparing(Reading::date))
                .filter(contradicts)
                .findFirst()
                .ifPresent(stored -> {
                    throw Refusal.of("inbox.overtaken", item.meter(), stored.value(), stored.date(), given.value());
                });
    }

    public InboxItem waiting(String account, int serial) throws IOException {
        return waiting(sql, account, serial);
    }

    /** The reason is kept as what was done about it. */
    public Proposal close(String account, int serial) {
        return books.propose(by -> {
            InboxItem item = waiting(sql, account, serial);
            close(sql, item, by, Text.plain(by.why()));
            return ChangeResult.of(
                    List.of(Text.of("inbox.closed", item.kind().label(), currentAccounts.named(account))), account);
        });
    }

    /** Warns the customer of a leak by e-mail. */
    public Proposal mail(String account, int serial) {
        Books.Change outlook = by -> ChangeResult.of(
                List.of(Text.of("leak.mailed", warning(sql, account, serial).to())), account);
        return Proposal.checking(outlook, by -> {
            Mail mail = warning(sql, account, serial);
            customerMail.send(mail);
            Text mailed = Text.of("leak.mailed", mail.to());
            return books.save(() -> {
                close(sql, waiting(sql, account, serial), by, mailed);
                return ChangeResult.of(List.of(mailed), account);
            });
        });
    }

    private Mail warning(Sql sql, String account, int serial) {
        InboxItem leak = waiting(sql, account, serial);
        if (leak.kind() != InboxItem.Topic.LEAK) {
            throw Refusal.of("leak.not_one");
        }
        OwnData own = OwnData.of(sql, account, workingDate.get())
                .orElseThrow(() -> Refusal.of("cli.unknown_account", account));
        Account row = own.row;
        if ((row.contract().end() != null && row.contract().end().isBefore(own.today))
                || nameChanges.newcomer(account).isPresent()) {
            throw Refusal.of("leak.other_customer", account);
        }
        String to = MailSettings.address(row.customer().contact().email())
                .orElseThrow(() -> Refusal.of("leak.no_address", account));
        return customerMail.compose(
                "leak " + account + " " + serial, to, "leak", Place.of(row).line(), leak.text());
    }

    private static InboxItem waiting(Sql sql, String account, int serial) {
        return new Inbox(sql)
                .of(account).stream()
                        .filter(item -> item.serial() == serial && item.outcome() == null)
                        .findFirst()
                        .orElseThrow(() -> Refusal.of("inbox.not_waiting", account, serial));
    }

    private static void close(Sql sql, InboxItem item, ChangeAuthor by, Text how) {
        new AuditLog(sql)
                .perform(
                        by,
                        "inbox closed",
                        item.account() + " " + item.serial(),
                        () -> new Inbox(sql).close(item, by, how));
    }
}
