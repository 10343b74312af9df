package pl.zdroj.reports.customer;

import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.register.edits.ManualRows;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.imports.InputSource;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.reports.exports.LedgerExports;

/** What the law on personal data asks of the utility. */
public record Privacy(
        Sql sql,
        WriteLock lock,
        Books books,
        LedgerExports ledgerExports,
        WorkingDate workingDate,
        RulesInForce rulesInForce,
        Supplier<CsvStyle> csvStyle,
        IntSupplier retentionYears,
        Path output) {

    /** All that is held about a customer, as a ZIP. Who asked for it is logged. Returns why anything is left out. */
    public Optional<Text> disclose(String account, Language language, OutputStream out, ChangeAuthor by)
            throws IOException {
        Optional<Text> leftOut = lock.change(database -> {
            boolean whole = new PersonalData(sql, ledgerExports, account, language, csvStyle.get())
                    .write(out, output, workingDate.today());
            new AuditLog(sql).add(by, "personal data", account);
            return whole ? Optional.empty() : Optional.of(Text.of("privacy.partial", account));
        });
        books.saveLog();
        return leftOut;
    }

    /**
     * Blanks the contact data of the accounts that ended, and were settled, longer ago than the job keeps it.
     *
     * @param by none only to tell which they are
     */
    public ChangeResult eraseExpired(@Nullable ChangeAuthor by, Consumer<String> each) throws IOException {
        IOSupplier<ChangeResult> work = () -> {
            int years = retentionYears.getAsInt();
            Set<String> facts = InputSource.factsOf(rulesInForce.today().tariffs());
            long count = 0;
            for (String account : Pages.flat(Pages.mapped(
                    new AccountStates(sql).all(),
                    page -> expired(sql, page, workingDate.today().minusYears(years))))) {
                Optional.ofNullable(by).ifPresent(hand -> new ManualRows(sql, hand).eraseContactData(account, facts));
                each.accept(account);
                count++;
            }
            return ChangeResult.said(Text.of(by == null ? "erase.preview" : "erase.done", count, years));
        };
        return by == null ? work.get() : books.save(work);
    }

    /** Not one that is held, or still pays for others. */
    private static List<String> expired(Sql sql, List<String> page, LocalDate before) {
        Map<String, List<Account>> rows = new InputRows(sql).values(InputTable.ACCOUNTS, page);
        rows.values()
                .removeIf(own -> own.get(0).details().erased()
                        || Optional.ofNullable(new AccountRows(own).end())
                                .filter(before::isAfter)
                                .isEmpty());
        Map<String, List<Entry.Posted>> entries = new Journal(sql).of(rows.keySet());
        Map<String, Hold> holds = new Holds(sql).of(rows.keySet());
        AccountLinks links = new AccountLinks(sql);
        Set<String> paying = links.standing(links.paidBy(rows.keySet())).stream()
                .filter(link -> !rows.containsKey(link.account()))
                .map(AccountLinks.Link::named)
                .collect(toSet());
        return page.stream()
                .filter(account ->
                        rows.containsKey(account) && !holds.containsKey(account) && !paying.contains(account))
                .filter(account -> {
                    List<Entry.Posted> own = entries.getOrDefault(account, List.of());
                    return Money.sum(own, posted -> posted.entry().owed()).signum() == 0
                            && own.stream()
                                    .allMatch(posted -> posted.entry().booked().isBefore(before));
                })
                .toList();
    }
}
