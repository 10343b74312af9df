package pl.zdroj.runs.jobs;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.request.RunRequest;

/**
 * A run that somebody asks for.
 *
 * @param by who asks and why, if it is to be logged
 * @param accepted a total that may go ahead, however far it is above the last bills
 * @param message to print on its invoices; empty for none
 * @param language of the files that it writes; none for the usual one
 */
public record RunOrder(
        RunRequest request,
        LocalDate date,
        @Nullable ChangeAuthor by,
        @Nullable Acceptance accepted,
        String message,
        @Nullable Language language) {
    private static final int LONGEST_MESSAGE = 250;

    /** @throws Refusal if the message would not print well */
    public RunOrder {
        message = Cell.clean(message);
        if (message.length() > LONGEST_MESSAGE) {
            throw Refusal.of("run.message_too_long", LONGEST_MESSAGE);
        }
        Legibility.fault(message).ifPresent(fault -> {
            throw Refusal.of("place.file", Words.label("message_to_customers"), fault);
        });
    }

    public record Acceptance(Money total, ChangeAuthor by) {}

    public RunOrder(RunRequest request, LocalDate date, @Nullable ChangeAuthor by) {
        this(request, date, by, null, "", null);
    }

    boolean canStartWithNoData() {
        return request.bills() || request instanceof RunRequest.Importing;
    }

    public RunOrder saying(String words) {
        return new RunOrder(request, date, by, accepted, words, language);
    }

    public RunOrder in(Language other) {
        return new RunOrder(request, date, by, accepted, message, other);
    }

    /** @param total the one that they accept, if any */
    public RunOrder confirmedBy(ChangeAuthor person, @Nullable Money total) {
        return new RunOrder(
                request, date, person, total == null ? null : new Acceptance(total, person), message, language);
    }
}
