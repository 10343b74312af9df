package pl.zdroj.invoicing.documents;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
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

/** The rules of a run, from what the database holds for it. */
public final class RunRules {
    private RunRules() {}

    public static Rules of(Sql sql, Run run) {
        return of(sql, run, new ReadingCutoff(run.date(), run.id()));
    }

    public static Rules after(Sql sql, Run last, LocalDate date) {
        return of(sql, last, new ReadingCutoff(Days.later(date, last.date()), last.id() + 1));
    }

    private static Rules of(Sql sql, Run run, ReadingCutoff today) {
        DocumentSettings issuer = new Documents(sql).issuer(run.id());

        return new Rules(
                new Runs(sql).tariffs(run),
                Norms.inForce(sql),
                today,
                issuer.policy().with(Items.inForce(sql), issuer.seller().nip()));
    }

    /** The days on which accounts are next looked at were worked out under the last run's policy. */
    public static void followPolicy(Sql sql, Run run) {
        Documents documents = new Documents(sql);
        Optional.ofNullable(documents.issuer(run.id()).policy().goLive())
                .filter(day -> day.isAfter(run.date()))
                .ifPresent(day -> new Warnings(sql)
                        .add(run.id(), List.of(Warning.general(Text.of("warning.not_live_yet", day)))));
        if (new Runs(sql).find(run.id() - 1).isPresent()
                && !documents
                        .issuer(run.id() - 1)
                        .policy()
                        .equals(documents.issuer(run.id()).policy())) {
            AccountStates states = new AccountStates(sql);
            states.all().forEach(page -> sql.inTransaction(() -> states.wake(page)));
        }
    }
}
