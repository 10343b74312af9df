package pl.zdroj.reports.runfolder;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.Routes;

/**
 * What a run did, counted from its stored documents rather than from the steps' counters, which a restart upsets.
 *
 * @param isPreview whether nothing was really issued
 * @param firstWarnings as many as a summary has room for, each led by its account if it has one
 * @param suspense how many payments wait for a person
 * @param lacksRate whether some account got no interest note because a rate is not known
 * @param cancellation what is left unbilled of the invoice that the run was about
 */
public record RunSummary(
        Run run,
        Path folder,
        boolean isPreview,
        DocumentTally documents,
        Documents.Sums letters,
        Map<HoldReason, Long> holds,
        long rejectedRows,
        long warnings,
        List<Text> firstWarnings,
        long suspense,
        boolean lacksRate,
        List<Routes.Progress> routes,
        Optional<Cancellation> cancellation) {
    /** How an invoice differs from the account's previous bill, or what a correction changes. */
    public static Money change(Document document) {
        if (document.isCorrection()) {
            return document.gross();
        }
        return document.gross().minus(requireNonNullElse(document.details().previousGross(), document.gross()));
    }

    /** What the run did, in a sentence. */
    public Text headline() {
        if (run.request() instanceof LetterRequest) {
            return Text.of(
                    isPreview ? "summary.letters_preview" : "summary.letters",
                    run.date(),
                    total().documents(),
                    total().gross());
        }
        Text issued = run.request().action() == RunAction.IMPORT
                ? Text.of(isPreview ? "summary.import_preview" : "summary.imported", run.date())
                : Text.of(
                        isPreview ? "summary.preview" : "summary.title",
                        run.date(),
                        documents.count(DocumentType.INVOICE),
                        documents.count(DocumentType.CORRECTION));
        return documents.count(DocumentType.NOTE) == 0
                ? issued
                : Text.of("summary.with_notes", issued, documents.count(DocumentType.NOTE));
    }

    /** How many accounts still wait for a reading that should have come by now. */
    public long pastAim() {
        return routes.stream().mapToLong(Routes.Progress::pastAim).sum();
    }

    public long heldAccounts() {
        return holds.values().stream().mapToLong(Long::longValue).sum();
    }

    public Documents.Sums total() {
        return documents.total().plus(letters);
    }
}
