package pl.zdroj.register.checks;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.imports.ImportContext;
import pl.zdroj.register.imports.IncomingRow;

/** Finds a {@code billed_to} in the wrong year, by which a year would be billed twice or not at all. */
record OldBilledDays(ImportContext context) implements RowSuspicion.Check {
    /** Beyond a cycle, how far the previous system may have fallen behind, or billed ahead. */
    private static final int MONTHS_BEHIND = 6;

    private static final int MONTHS_AHEAD = 3;

    @Override
    public Optional<RowSuspicion> of(IncomingRow row, String content, @Nullable String old) {
        // Asked of every row, so most do without parsing.
        if (!content.contains("\"billedTo\":")) {
            return Optional.empty();
        }
        Account account = Json.read(content, Account.class);
        LocalDate day = account.arranged().billedTo();
        if (day == null
                || (old != null
                        && day.equals(Json.read(old, Account.class).arranged().billedTo()))) {
            return Optional.empty();
        }
        boolean real = context.questioning.of(row).present() != null;
        if (day.isAfter(context.today.plusMonths(account.contract().cycle() + MONTHS_AHEAD))) {
            return Optional.of(new RowSuspicion("billed_to", Text.of("doubt.billed_ahead", day), real));
        }
        LocalDate end = account.contract().end();
        return day.plusMonths(account.contract().cycle() + MONTHS_BEHIND).isBefore(context.today)
                        && (end == null || end.isAfter(day))
                ? Optional.of(new RowSuspicion("billed_to", Text.of("doubt.billed_long_ago", day), real))
                : Optional.empty();
    }
}
