package pl.zdroj.app.inbox;

import java.util.Optional;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.rating.account.Place;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.text.Refusal;
import java.io.IOException;
import pl.zdroj.platform.change.Books;
import pl.zdroj.reports.customer.OwnData;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.change.ChangeAuthor;
import java.util.ArrayList;
import pl.zdroj.delivery.channels.CustomerMail;
import pl.zdroj.rating.account.Account;
import java.util.List;
import java.util.function.Function;
import pl.zdroj.runs.changes.NameChanges;
import pl.zdroj.platform.mail.Mail;
import pl.zdroj.register.inbox.InboxItem;
import java.util.function.Consumer;
/** Warns customers of leaks by e-mail. */
public record LeakWarnings(Books books, InboxService inboxService, Function<String, Optional<OwnData>> ownData, NameChanges nameChanges, CustomerMail customerMail) {
    /** @param left in the inbox, for a clerk */
    public record Tally(int mailed, int left) {}

    public Proposal mail(String account, int serial) {
        Books.Change outlook = by -> ChangeResult.of(List.of(Text.of("leak.mailed", warning(inboxService.waiting(account, serial)).to())), account);
        return Proposal.checking(outlook, by -> {
            Mail mail = warning(inboxService.waiting(account, serial));
            customerMail.send(mail);
            Text mailed = Text.of("leak.mailed", mail.to());
            return books.save(() -> books.finish(author -> inboxService.close(inboxService.waiting(account, serial), author, mailed, ChangeResult.of(List.of(mailed), account)), by));
        });
    }

    /** Tells of each as it goes, or why it cannot. */
    public Tally mailAll(ChangeAuthor by, Consumer<Text> mailed, Consumer<Text> refused) throws IOException {
        List<InboxItem> leaks = new ArrayList<>();
        inboxService.waiting().to(items -> IterableUtils.filteredIterable(items, item -> item.kind() == InboxItem.Topic.LEAK).forEach(leaks::add));
        int left = 0;
        for (InboxItem leak : leaks) {
            try {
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
        OwnData own = ownData.apply(account)
                .orElseThrow(() -> Refusal.of("cli.unknown_account", account));
        Account row = own.row;
        if ((row.contract().end() != null && row.contract().end().isBefore(own.today))
                || nameChanges.newcomer(account).isPresent()) {
            throw Refusal.of("leak.other_customer", account);
        }
        String to = MailSettings.address(row.customer().contact().email())
                .orElseThrow(() -> Refusal.of("leak.no_address", account));
        return customerMail.compose(
                "leak " + account + " " + leak.serial(), to, "leak", Place.of(row).line(), leak.text());
    }
}
