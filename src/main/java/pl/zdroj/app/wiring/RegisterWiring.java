package pl.zdroj.app.wiring;

import pl.zdroj.register.edits.DataEntry;
import pl.zdroj.register.edits.RegisterChange;
import pl.zdroj.register.edits.RowEdits;
import pl.zdroj.register.history.HoldCheck;
import pl.zdroj.register.readings.ReaderRounds;
import pl.zdroj.register.readings.RouteReadings;
import pl.zdroj.register.store.AccountFacts;
import pl.zdroj.register.store.AccountIndex;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.CurrentAccounts;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.tariffs.files.TariffFolders;

/** Makes the classes of {@code register}. */
public final class RegisterWiring {
    final AccountIndex accountIndex = new AccountIndex();
    final InputRows inputRows;
    final AccountFacts accountFacts;
    final AccountStates accountStates;
    private final Wiring all;

    RegisterWiring(Wiring all) {
        this.all = all;
        accountStates = new AccountStates(all.sql);
        inputRows = new InputRows(all.sql);
        accountFacts = new AccountFacts(all.sql);
    }

    CurrentAccounts currentAccounts() {
        return new CurrentAccounts(inputRows, all.platform.workingDate());
    }

    HoldCheck holdCheck() {
        return new HoldCheck(all.sql, all.invoicing().jobRules(), all.platform.workingDate(), currentAccounts());
    }

    RegisterChange registerChange() {
        return new RegisterChange(all.sql, all.invoicing().jobRules(), holdCheck());
    }

    public RowEdits rowEdits() {
        return new RowEdits(
                all.sql,
                all.platform.books(),
                all.invoicing().jobRules(),
                holdCheck(),
                registerChange(),
                all.setting(job -> TariffFolders.read(job.tariffs())));
    }

    public DataEntry dataEntry() {
        return new DataEntry(all.sql, all.platform.books(), holdCheck());
    }

    public RouteReadings routeReadings() {
        return new RouteReadings(all.sql, all.platform.workingDate(), accountIndex, dataEntry());
    }

    public ReaderRounds readerRounds() {
        return new ReaderRounds(
                all.sql, all.platform.books(), all.platform.workingDate(), holdCheck(), routeReadings());
    }
}
