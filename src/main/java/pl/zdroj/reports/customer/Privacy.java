package pl.zdroj.reports.customer;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.function.Supplier;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.change.WriteLock;
import pl.zdroj.platform.table.CsvStyle;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.store.AccountStates;

/** Tells a customer what is held about them, as the law on personal data asks. */
public record Privacy(
        WriteLock lock,
        Books books,
        AuditLog auditLog,
        AccountStates accountStates,
        PersonalData personalData,
        WorkingDate workingDate,
        Supplier<CsvStyle> csvStyle) {

    /** All that is held about a customer, as a ZIP. Who asked for it is logged. Returns why anything is left out. */
    public Optional<Text> disclose(String account, Language language, OutputStream out, ChangeAuthor by)
            throws IOException {
        Optional<Text> leftOut = lock.change(database -> {
            accountStates.require(account);
            boolean whole = personalData.write(account, language, csvStyle.get(), workingDate.today(), out);
            auditLog.add(by, "personal data", account);
            return whole ? Optional.empty() : Optional.of(Text.of("privacy.partial", account));
        });
        books.saveLog();
        return leftOut;
    }
}
