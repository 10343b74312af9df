package pl.zdroj.app.inbox;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.mail.SmtpClient;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Place;
import pl.zdroj.register.inbox.Inbox;
import pl.zdroj.register.inbox.InboxItem;
import pl.zdroj.reports.customer.OwnData;
import pl.zdroj.runs.changes.NameChanges;

/** Warns customers of leaks by e-mail. An item is marked before its warning goes, so one that may have gone waits for a clerk. */
public record LeakWarnings(
        Books books,
        Inbox inbox,
        InboxService inboxService,
        Function<String, Optional<OwnData>> ownData,
        NameChanges nameChanges,
        CustomerMail customerMail) {
    /** @param left in the inbox, for a clerk */
    public record Tally(int mailed, int left) {}

    public Proposal mail(String account, int serial) {
        return Proposal.of(by -> outlook(inbox.waiting(account, serial)), (by, asShown) -> {
            InboxItem leak = inbox.waiting(account, serial);
            asShown.accept(outlook(leak));
            return send(leak, by);
        });
    }

    /** The doubt is among the effects, so a form that was confirmed before it arose sends nothing. */
    private ChangeResult outlook(InboxItem leak) {
        ChangeResult outlook =
                ChangeResult.of(List.of(Text.of("leak.mailed", warning(leak).to())), leak.account());
        return leak.doubt()
                .map(doubt -> outlook.and(doubt).asking(List.of(Text.of("leak.again"))))
                .orElse(outlook);
    }

    private ChangeResult send(InboxItem leak, ChangeAuthor by) throws IOException {
        Mail mail = warning(leak);
        AtomicBoolean marked = new AtomicBoolean();
        SmtpClient.Answer answer = customerMail.attempt(mail, () -> {
            Uncheck.run(() -> mark(leak, leak.mailing(), by.when(), by));
            marked.set(true);
        });
        if (answer.outcome() == SmtpClient.Outcome.UNCERTAIN) {
            throw new Refusal(
                    inbox.waiting(leak.account(), leak.serial()).doubt().orElseThrow());
        } else if (marked.get() && answer.outcome() != SmtpClient.Outcome.ACCEPTED) {
            mark(leak, by.when(), leak.mailing(), by);
        }
        CustomerMail.requireAccepted(answer);
        Text mailed = Text.of("leak.mailed", mail.to());
        return save(
                leak,
                item -> inboxService.close(item, by, mailed, ChangeResult.of(List.of(mailed), item.account())),
                by);
    }

    /** @throws Refusal if somebody else has begun to mail it meanwhile */
    private void mark(InboxItem leak, @Nullable Instant before, @Nullable Instant after, ChangeAuthor by)
            throws IOException {
        save(
                leak,
                item -> {
                    if (!Objects.equals(item.mailing(), before)) {
                        throw Refusal.of("proposal.outdated");
                    }
                    inbox.markMailing(item, after);
                    return ChangeResult.of(List.of());
                },
                by);
    }

    /** Saved, not proposed: a command that is given again after a kill has other items to go on with. */
    private ChangeResult save(InboxItem leak, Function<InboxItem, ChangeResult> change, ChangeAuthor by)
            throws IOException {
        return books.save(() -> books.finish(author -> change.apply(inbox.waiting(leak.account(), leak.serial())), by));
    }

    /** Tells of each as it goes, or why it cannot. */
    public Tally mailAll(ChangeAuthor by, Consumer<Text> mailed, Consumer<Text> refused) throws IOException {
        List<InboxItem> leaks = new ArrayList<>();
        inboxService
                .waiting()
                .to(items -> IterableUtils.filteredIterable(items, item -> item.kind() == InboxItem.Topic.LEAK)
                        .forEach(leaks::add));
        int left = 0;
        for (InboxItem leak : leaks) {
            try {
                leak.doubt().ifPresent(doubt -> {
                    throw new Refusal(doubt);
                });
                mail(leak.account(), leak.serial()).carryOut(by).effects().forEach(mailed);
            } catch (Refusal refusal) {
                refusal.reasons().forEach(refused);
                left++;
            }
        }
        return new Tally(leaks.size() - left, left);
    }

    private Mail warning(InboxItem leak) {
        String account = leak.account();
        if (leak.kind() != InboxItem.Topic.LEAK) {
            throw Refusal.of("leak.not_one");
        }
        OwnData own = ownData.apply(account).orElseThrow(() -> Refusal.of("cli.unknown_account", account));
        Account row = own.row;
        if ((row.contract().end() != null && row.contract().end().isBefore(own.today))
                || nameChanges.newcomer(account).isPresent()) {
            throw Refusal.of("leak.other_customer", account);
        }
        String to = MailSettings.address(row.customer().contact().email())
                .orElseThrow(() -> Refusal.of("leak.no_address", account));
        return customerMail.compose(
                "leak " + account + " " + leak.serial(),
                to,
                "leak",
                Place.of(row).line(),
                leak.text());
    }
}
