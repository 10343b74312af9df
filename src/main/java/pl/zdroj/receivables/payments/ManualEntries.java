package pl.zdroj.receivables.payments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.collections4.IterableUtils;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.store.CurrentAccounts;

/** Posts the entries that a person makes, and says what they do to each customer's balance. */
public record ManualEntries(Journal journal, CurrentAccounts currentAccounts) {
    /** @param about effects to say first */
    public ChangeResult post(List<Text> about, Entry entry) {
        return effectsOf(about, () -> journal.add(List.of(entry)))
                .logging(
                        entry.kind().code(),
                        entry.account() + " " + entry.legs().get(0).amount().zloty());
    }

    /** Tells what the work does to each customer's balance. */
    public ChangeResult effectsOf(List<Text> about, Runnable work) {

        long last = journal.lastId();
        work.run();
        List<Entry> entries = IterableUtils.toList(Pages.flat(journal.after(last))).stream()
                .map(Entry.Posted::entry)
                .filter(entry -> !entry.account().isEmpty())
                .toList();
        Map<String, Money> balances = new HashMap<>(
                journal.balances(entries.stream().map(Entry::account).toList()));
        entries.forEach(entry -> balances.merge(entry.account(), entry.owed().negated(), Money::plus));
        List<Text> effects = new ArrayList<>(about);
        for (Entry entry : entries) {
            Money before = balances.getOrDefault(entry.account(), Money.ZERO);
            balances.put(entry.account(), before.plus(entry.owed()));
            Text kind = entry.settles() == null
                    ? entry.kind().label()
                    : Text.of("effect.for_document", entry.kind().label(), entry.settles());
            effects.add(Text.of(
                    "effect.entry",
                    currentAccounts.named(entry.account()),
                    kind,
                    entry.owed().abs(),
                    entry.booked(),
                    before,
                    before.plus(entry.owed())));
        }
        return ChangeResult.of(
                effects, entries.stream().map(Entry::account).distinct().toArray(String[]::new));
    }

    /** Ends with the balance of the one account that it concerns. */
    public ChangeResult withBalance(ChangeResult done) {
        String account = done.accounts().get(0);
        return done.saying(Text.of("books.balance", account, journal.balance(account)))
                .warning(likeTheLast(account));
    }

    /** A word on the entry just made by hand, if that day has had one like it: a form may have been sent twice. */
    public List<Text> likeTheLast(String account) {
        List<Entry.Posted> all = journal.of(account);
        Entry.Posted last = Collections.max(all, Comparator.comparingLong(Entry.Posted::id));
        Entry made = last.entry();
        return Entry.standing(all).stream()
                .filter(other -> other.id() < last.id())
                .map(Entry.Posted::entry)
                .filter(other -> other.kind() == made.kind()
                        && other.booked().equals(made.booked())
                        && other.owed().equals(made.owed())
                        && Objects.equals(other.settles(), made.settles()))
                .limit(1)
                .map(other -> Text.of(
                        "books.alike", account, made.kind().label(), made.owed().abs(), made.booked()))
                .toList();
    }

    /** Not what the cash desk has booked, which takes a voucher to undo. */
    public static boolean isReversible(Entry entry) {
        return EnumSet.of(
                                Entry.EntryType.WRITE_OFF,
                                Entry.EntryType.INTEREST,
                                Entry.EntryType.COSTS,
                                Entry.EntryType.SUBSIDY)
                        .contains(entry.kind())
                || (entry.kind() == Entry.EntryType.REFUND
                        && entry.on(LedgerRole.BANK).signum() != 0);
    }
}
