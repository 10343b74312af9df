package pl.zdroj.batch;

import java.time.LocalDate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.intake.Norms;
import pl.zdroj.metering.Sight;
import pl.zdroj.rating.Dossier;
import pl.zdroj.rating.Plan;
import pl.zdroj.rating.Planner;
import pl.zdroj.rating.Rules;
import pl.zdroj.store.Run;
import pl.zdroj.store.Runs;
import pl.zdroj.store.Sql;
import pl.zdroj.values.Days;

/** The rules of a run, from what the database holds for it. */
final class RunRules {
    private static final Logger LOG = LoggerFactory.getLogger(RunRules.class);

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

    /** A fault of ours in one account's arithmetic parks that account. It must not stop a whole town's billing. */
    static Plan plan(Planner planner, Dossier dossier) {
        try {
            return planner.plan(dossier);
        } catch (DataAccessException | TransactionException database) {
            throw database;
        } catch (RuntimeException fault) {
            LOG.error("Account {} could not be worked out", dossier.id(), fault);
            return planner.parked(
                    dossier,
                    Hold.of(
                            HoldReason.PROGRAM_FAULT,
                            "hold.program_fault",
                            fault.getClass().getSimpleName()));
        }
    }
}
