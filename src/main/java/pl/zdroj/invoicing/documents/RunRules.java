package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.Items;
import pl.zdroj.register.store.Norms;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.model.Tariffs;

/** The rules of a run, from what the database holds for it. */
public record RunRules(
        Sql sql, Documents documents, Runs runs, Norms norms, Items items, Warnings warnings, AccountStates states) {
    public Rules of(Run run) {
        return of(run, new ReadingCutoff(run.date(), run.id()));
    }

    public Rules after(Run last, LocalDate date) {
        return of(last, new ReadingCutoff(Days.later(date, last.date()), last.id() + 1));
    }

    private Rules of(Run run, ReadingCutoff cutoff) {
        return of(runs.tariffs(run), documents.settingsOf(run.id()), cutoff);
    }

    Rules of(Tariffs tariffs, DocumentSettings settings, ReadingCutoff cutoff) {
        return new Rules(
                tariffs,
                norms.inForce(),
                cutoff,
                settings.policy().with(items.inForce(), settings.seller().nip()));
    }

    /** The days on which accounts are next looked at were worked out under the last run's policy. */
    public void followPolicy(Run run) {
        BillingPolicy policy = documents.settingsOf(run.id()).policy();
        if (policy.goLive() != null && policy.goLive().isAfter(run.date())) {
            warnings.add(run.id(), List.of(Warning.general(Text.of("warning.not_live_yet", policy.goLive()))));
        }
        if (runs.find(run.id() - 1).isPresent()
                && !documents.settingsOf(run.id() - 1).policy().equals(policy)) {
            states.all().forEach(page -> sql.inTransaction(() -> states.markDue(page)));
        }
    }
}
