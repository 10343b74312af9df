package pl.zdroj.batch;

import java.util.List;
import pl.zdroj.rating.Dossier;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Plans;
import pl.zdroj.store.Run;
import pl.zdroj.store.Sql;

/** Reads one partition's accounts that have something due, each with its meters, readings and last bill. */
final class DueAccountReader extends RemainingWorkReader<List<Dossier>> {
    private final Sql sql;
    private final Run run;
    private final Plans.Range accounts;

    DueAccountReader(Sql sql, Run run, Plans.Range accounts) {
        this.sql = sql;
        this.run = run;
        this.accounts = accounts;
    }

    @Override
    Iterable<List<Dossier>> remaining() {
        return Pages.mapped(
                Pages.flat(Pages.mapped(new Plans(sql).unplanned(run, accounts, Sql.PAGE), new Dossiers(sql)::of)),
                List::of);
    }
}
