package pl.zdroj.rating.metering;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.values.StoredAs;

/** An account's part of a meter that serves several, from a day until the next share. */
@StoredAs("from percent")
public record Share(LocalDate from, BigDecimal percent) {
    public static final BigDecimal WHOLE = BigDecimal.valueOf(100);

    /** @param shares oldest first; none for the whole meter */
    public static BigDecimal on(LocalDate day, List<Share> shares) {
        return shares.stream()
                .filter(share -> !share.from().isAfter(day))
                .map(Share::percent)
                .reduce(WHOLE, (earlier, later) -> later);
    }
}
