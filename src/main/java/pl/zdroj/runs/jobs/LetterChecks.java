package pl.zdroj.runs.jobs;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.receivables.dunning.Debtors;
import pl.zdroj.receivables.dunning.Ladder;
import pl.zdroj.tariffs.files.TariffFolders;

/** The reasons to refuse a run of letters before it begins. */
public record LetterChecks(Debtors debtors) {
    void requireAllowed(RunRequest request, RunSettings settings, LocalDate date) {
        if (request instanceof LetterRequest.CutOff cutOff) {
            new Ladder(settings.documents().dunning()).cutOffDay(debtors.of(cutOff.account(), date), cutOff.day());
        } else if (request.action() == RunAction.CALL_OFF) {
            if (debtors.of(requireNonNull(request.account()), date)
                    .correspondence()
                    .noticesOut()
                    .isEmpty()) {
                throw Refusal.of("debt.no_notices", request.account());
            }
        } else if (request instanceof LetterRequest.Confirmations balances) {
            requireNotAfter(balances.asOf(), date);
        } else if (request instanceof LetterRequest.SubsidyNote note) {
            requireNotAfter(requireNonNullElse(note.through(), date), date);
            Collection<String> areas =
                    TariffFolders.read(settings.tariffs()).tariffs().areas();
            if (areas.stream().noneMatch(area -> area.equalsIgnoreCase(note.area()))) {
                throw Refusal.of(
                        "place.file", Words.label("area"), Text.of("cell.not_one_of", note.area(), List.copyOf(areas)));
            } else if (debtors.of(requireNonNull(request.account()), date)
                            .account()
                            .buyer()
                            .nip()
                    == null) {
                throw Refusal.of("subsidy.not_a_gmina", request.account());
            }
        }
    }

    private static void requireNotAfter(LocalDate day, LocalDate date) {
        if (day.isAfter(date)) {
            throw Refusal.of("run.future", day, date);
        }
    }
}
