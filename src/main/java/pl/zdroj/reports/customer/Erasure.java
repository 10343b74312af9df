package pl.zdroj.reports.customer;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.edits.ErasedAccounts;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.register.imports.InputSource;

/** Forgets former customers, as the law on personal data asks. */
public record Erasure(
        Books books,
        ExpiredAccounts expiredAccounts,
        ErasedAccounts erasedAccounts,
        RulesInForce rulesInForce,
        WorkingDate workingDate,
        IntSupplier retentionYears) {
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
            for (String account : expiredAccounts.before(workingDate.today().minusYears(years))) {
                Optional.ofNullable(by).ifPresent(author -> erasedAccounts.erase(account, facts, author));
                each.accept(account);
                count++;
            }
            return ChangeResult.said(Text.of(by == null ? "erase.preview" : "erase.done", count, years));
        };
        return by == null ? work.get() : books.save(work);
    }
}
