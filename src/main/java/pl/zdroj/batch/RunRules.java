package pl.zdroj.batch;

import java.time.LocalDate;
import pl.zdroj.intake.Norms;
import pl.zdroj.metering.Sight;
import pl.zdroj.rating.Rules;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.values.Days;

/** The rules of a run, from what the database holds for it. */
final class RunRules {

    private RunRules() {}

    static Rules of(Sql sql, Run run) {
        return new Rules(new Runs(sql).tariffs(run), Norms.inForce(sql), new Sight(run.date(), run.id()));
    }

    static Rules after(Sql sql, Run last, LocalDate date) {
        return new Rules(
                new Runs(sql).tariffs(last),
                Norms.inForce(sql),
                new Sight(Days.later(date, last.date()), last.id() + 1));
    }
}
