package pl.zdroj.reports.exports;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;

/**
 * Which export is wanted, and how much of it.
 *
 * @param account the only one to export
 * @param byService whether the days are those of service, and not of issue
 * @param inWords whether headers and values are as people say them, and not the codes that programs rely on
 */
public record ExportOrder(
        Export export, DayRange days, @Nullable String account, boolean byService, Language language, boolean inWords) {
    public ExportOrder {
        if (byService && !export.takes(Export.Filter.SERVICE_DAYS)) {
            throw Refusal.of("export.by_issue_only");
        } else if (account != null && !export.takes(Export.Filter.ACCOUNT)) {
            throw Refusal.of("export.not_for_one", export.title());
        }
    }

    LocalDate lastDay() {
        return days.last();
    }

    ExportOrder upTo(LocalDate day) {
        return new ExportOrder(export, new DayRange(Days.ALWAYS, day), account, byService, language, inWords);
    }

    Listing ofItsAccount(Listing table) {
        if (export.takes(Export.Filter.ACCOUNT) && !table.columns().contains("account")) {
            throw new IllegalStateException("The export " + export.name()
                    + " takes ACCOUNT, and has no column \"account\". Add one, or use Export.filteringItself.");
        }
        return account == null ? table : table.where("account", account::equals);
    }

    Listing worded(Listing table) {
        return inWords ? table.inWords(language) : table;
    }
}
