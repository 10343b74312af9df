package pl.zdroj.runs.jobs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.Series;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.register.imports.ImportedFiles;
import pl.zdroj.register.imports.SortedInput;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.register.store.ChosenAccounts;
import pl.zdroj.tariffs.files.TariffFolders;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.Tariffs;

/** The reasons to refuse a run before it changes anything. */
final class RunPreconditions {
    private RunPreconditions() {}

    static void requireNotAhead(RunSettings settings, LocalDate date, LocalDate today) {
        if (date.isAfter(today) && !settings.issuer().rehearsal()) {
            throw Refusal.of("run.future", date, today);
        }
    }

    /** No regulator approves a tariff so early, so its year is wrong, and the old prices would go on being billed. */
    static void requireNoTariffFarAhead(TariffFolders shelf, LocalDate today) {
        List<Text> far = shelf.beginningAfter(today.plusYears(5));
        if (!far.isEmpty()) {
            throw new Refusal(far);
        }
    }

    /** Without its folder, an earlier tariff would take over days that it has billed, and every invoice would seem to need correcting. */
    static void requireBilledTariffs(Sql sql, Tariffs now) {
        Runs runs = new Runs(sql);
        for (Tariff gone : runs.last()
                .filter(run -> !runs.billsBy(run, now))
                .map(run -> runs.tariffs(run).all())
                .orElse(List.of())) {
            boolean kept = now.all().stream()
                    .anyMatch(tariff ->
                            tariff.id().equals(gone.id()) && tariff.area().equalsIgnoreCase(gone.area()));
            Optional<Tariff> earlier = now.on(gone.area(), gone.effectiveFrom())
                    .filter(tariff -> !kept && tariff.effectiveFrom().isBefore(gone.effectiveFrom()));
            if (earlier.isPresent() && new AccountStates(sql).anyBilledIn(gone.area(), gone.effectiveFrom())) {
                throw Refusal.of(
                        "run.tariff_gone",
                        gone.id(),
                        gone.area(),
                        gone.effectiveFrom(),
                        earlier.get().id());
            }
        }
    }

    static void requireInOrder(Sql sql, RunSettings settings, LocalDate date) {
        ImportedFiles.requireNoUndoUnderWay(sql);
        Documents documents = new Documents(sql);
        Optional<Run> unfinished = new Runs(sql).unfinished();
        Optional<Document> last = documents.last();
        last.filter(document -> date.isBefore(document.issued())).ifPresent(document -> {
            throw Refusal.of("run.before_last", date, document.number().text(), document.issued());
        });
        new Letters(sql).last().filter(letter -> date.isBefore(letter.issued())).ifPresent(letter -> {
            throw Refusal.of("run.before_last", date, letter.number().text(), letter.issued());
        });
        new Journal(sql).requireOpen(date);
        unfinished.filter(run -> date.isBefore(run.date())).ifPresent(run -> {
            throw Refusal.of("run.before_unfinished", date, run.date());
        });
        boolean rehearsal = settings.issuer().rehearsal();
        if (last.map(Document::run)
                .or(() -> unfinished.map(Run::id))
                .filter(run -> documents.issuer(run).rehearsal() != rehearsal)
                .isPresent()) {
            throw Refusal.of(rehearsal ? "run.rehearsal_on_real" : "run.real_on_rehearsal", settings.data());
        }
        new Series(sql, settings.issuer().numbering()).requireNoGap();
    }

    /** The request with the account of the invoice that it names. */
    static RunRequest aimed(Sql sql, RunSettings settings, RunRequest request, LocalDate date) {
        Legibility.unprintable(request.reason()).ifPresent(fault -> {
            throw Refusal.of("place.file", "--reason", fault);
        });
        String number = request.namedInvoice().orElse(null);
        if (number != null
                && (request.action() == RunAction.CORRECT_OLD
                        || new Documents(sql).byNumber(number).isEmpty())) {
            return OldInvoiceOrders.aimed(sql, request, number);
        } else if (number != null) {
            Document document =
                    new Documents(sql).byNumber(number).orElseThrow(() -> Refusal.of("cli.unknown_number", number));
            BilledPeriod.Invoice corrects = document.details().corrects();
            if (corrects != null) {
                throw Refusal.of("correct.not_an_invoice", number, corrects.number());
            }
            requireUndecided(sql, request, document);
            return request instanceof Amendment.Cancelling
                    ? new Amendment.Cancelling(
                            request.action(), document.account(), number, request.reason(), request.cause())
                    : new Amendment.BuyerCorrection(document.account(), number, request.reason(), request.cause());
        }
        // An account that is to be billed may be only in the files so far.
        List<Text> unknown = new ChosenAccounts(sql).unknown(request);
        if (!unknown.isEmpty() && !(request.bills() && SortedInput.hasNews(sql, settings.inputSource()))) {
            throw new Refusal(unknown);
        }
        LetterOrders.requireAllowed(sql, settings, request, date);
        return request;
    }

    /** An unfinished run may be this very one, which has posted and is yet to be finished. */
    private static void requireUndecided(Sql sql, RunRequest request, Document invoice) {
        String number = invoice.number().text();
        Cancellations cancellations = new Cancellations(sql);
        boolean givesUp = request.action() == RunAction.GIVE_UP;
        if ((!givesUp && request.action() != RunAction.REBILL)
                || new Runs(sql).unfinished().isPresent()) {
            return;
        }
        if (cancellations.isReplaced(invoice)) {
            throw Refusal.of("cancelled.replaced", number);
        }
        if (givesUp
                && cancellations
                        .of(number)
                        .filter(unbilled -> !unbilled.isOpen())
                        .isPresent()) {
            throw Refusal.of("cancelled.given_up_before", number);
        }
    }

    /** Whether some run, perhaps of other data, has already written there. */
    static boolean isRunFolder(Path folder) {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder, 3) : Stream.empty()) {
            return files.anyMatch(file -> Files.isRegularFile(file)
                    && List.of("csv", "pdf", "xml", "html", "txt").contains(FileNames.extension(file)));
        } catch (IOException | UncheckedIOException unreadable) {
            return true;
        }
    }
}
