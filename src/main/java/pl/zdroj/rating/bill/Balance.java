package pl.zdroj.rating.bill;

import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.tariffs.model.Service;

/**
 * How a service's own quantity became the billed one.
 *
 * @param own what the account's meters and norms give
 * @param flats what a building's flats drew
 * @param flatCount how many flats that is
 * @param carriedIn the shortfall from the last invoice
 * @param carriedOut the shortfall left for the next one
 */
@StoredAs("service own flats flatCount carriedIn billed carriedOut")
public record Balance(
        Service service, Volume own, Volume flats, int flatCount, Volume carriedIn, Volume billed, Volume carriedOut) {

    /** Whether the billed quantity is simply the account's own. */
    public boolean isPlain() {
        return flatCount == 0 && carriedIn.isZero() && carriedOut.isZero();
    }
}
