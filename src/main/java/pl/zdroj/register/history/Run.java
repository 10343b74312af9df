package pl.zdroj.register.history;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.request.RunRequest;

/**
 * One run, with all that it needs to finish after a crash.
 *
 * @param folder its folder's name under the output folder
 * @param tariffs the hash of the tariffs that it bills by
 * @param documentSettings the hash of the seller's details and the numbering
 * @param failure why its last attempt failed; none if it was interrupted or has not failed
 */
public record Run(
        long id,
        LocalDate date,
        String folder,
        RunRequest request,
        String tariffs,
        String documentSettings,
        boolean imported,
        boolean finished,
        @Nullable Text failure) {}
