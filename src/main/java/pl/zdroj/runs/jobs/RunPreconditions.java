package pl.zdroj.runs.jobs;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.NumberSeries;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.ImportLog;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;

/** The reasons to refuse a run before it changes anything. */
public record RunPreconditions(
        Runs runs,
        Documents documents,
        Letters letters,
        Journal journal,
        NumberSeries numberSeries,
        AccountStates accountStates,
        ImportLog importLog,
        RequestChecks requests) {
    /** Without its folder, an earlier tariff would take over days that it has billed, and every invoice would seem to need correcting. */
    void requireBilledTariffs(Tariffs now) {
        for (Tariff gone : runs.last()
                .filter(run -> !runs.billsBy(run, now))
                .map(run -> runs.tariffs(run).all())
                .orElse(List.of())) {
            boolean kept = now.all().stream()
                    .anyMatch(tariff ->
                            tariff.id().equals(gone.id()) && tariff.area().equalsIgnoreCase(gone.area()));
            Optional<Tariff> earlier = now.on(gone.area(), gone.effectiveFrom())
                    .filter(tariff -> !kept && tariff.effectiveFrom().isBefore(gone.effectiveFrom()));
            if (earlier.isPresent() && accountStates.anyBilledIn(gone.area(), gone.effectiveFrom())) {
                throw Refusal.of(
                        "run.tariff_gone",
                        gone.id(),
                        gone.area(),
                        gone.effectiveFrom(),
                        earlier.get().id());
            }
        }
    }

    void requireInOrder(RunSettings settings, LocalDate date) {
        importLog.requireNoUndoUnderWay();
        Optional<Run> unfinished = runs.unfinished();
        Optional<Document> last = documents.last();
        last.filter(document -> date.isBefore(document.issued())).ifPresent(document -> {
            throw Refusal.of("run.before_last", date, document.number().text(), document.issued());
        });
        letters.last().filter(letter -> date.isBefore(letter.issued())).ifPresent(letter -> {
            throw Refusal.of("run.before_last", date, letter.number().text(), letter.issued());
        });
        journal.requireOpen(date);
        unfinished.filter(run -> date.isBefore(run.date())).ifPresent(run -> {
            throw Refusal.of("run.before_unfinished", date, run.date());
        });
        boolean rehearsal = settings.isRehearsal();
        if (last.map(Document::run)
                .or(() -> unfinished.map(Run::id))
                .filter(run -> documents.settingsOf(run).rehearsal() != rehearsal)
                .isPresent()) {
            throw Refusal.of(rehearsal ? "run.rehearsal_on_real" : "run.real_on_rehearsal", settings.data());
        }
        numberSeries.requireNoGap(settings.documents().numbering());
    }
}
