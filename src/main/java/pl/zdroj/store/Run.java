package pl.zdroj.store;

import java.time.LocalDate;
import pl.zdroj.rating.Mandate;

/**
 * One run, with all that it needs to finish after a crash.
 *
 * @param folder its folder's name under the output folder
 * @param tariffs the hash of the tariffs that it bills by
 * @param issuer the hash of the seller's details and the numbering
 */
public record Run(
        long id,
        LocalDate date,
        String folder,
        Mandate mandate,
        String tariffs,
        String issuer,
        boolean imported,
        boolean finished) {}
