package pl.zdroj.register.imports;

import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.checks.CrossChecks;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.model.TariffChanges;
import pl.zdroj.tariffs.model.Tariffs;

/** Once all rows are merged, finds the accounts that the import affects beyond its rows, and those that its run is to look at. */
public record ImportCompletion(
        Runs runs,
        AccountStates accountStates,
        Warnings warnings,
        CrossChecks crossChecks,
        UnreadFiles unreadFiles,
        RejectedRows rejectedRows,
        Routes routes,
        ChosenAccounts chosenAccounts) {
    void complete(Run run, SortedInput files, TariffFolders tariffFolders) {
        runs.find(run.id() - 1)
                .filter(previous -> !previous.tariffs().equals(run.tariffs()))
                .ifPresent(previous -> followTariffs(run, runs.tariffs(previous), runs.tariffs(run), tariffFolders));
        crossChecks.unknownBuildings(run.id());
        unreadFiles.holdAccounts(run.id(), files.source(), files.misnamed());
        rejectedRows.forgetSuperseded(run.id());
        routes.catchUp(run.date());
        chosenAccounts.choose(run.request());
        accountStates.markBuildingsDue(run.date());
    }

    private void followTariffs(Run run, Tariffs before, Tariffs now, TariffFolders tariffFolders) {
        warnings.add(
                run.id(),
                tariffFolders.newlyCarriedSubsidies(before).stream()
                        .map(Warning::general)
                        .toList());
        TariffChanges.between(before, now).forEach(accountStates::markStale);
        warnings.add(
                run.id(),
                before.all().stream()
                        .filter(gone ->
                                now.on(gone.area(), gone.effectiveFrom()).isEmpty()
                                        && accountStates.anyBilledIn(gone.area(), gone.effectiveFrom()))
                        .map(gone -> Warning.general(Text.of("tariff.gone", gone.id(), gone.effectiveFrom())))
                        .toList());
    }
}
