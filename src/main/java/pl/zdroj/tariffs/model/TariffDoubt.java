package pl.zdroj.tariffs.model;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.StoredAs;

/**
 * Something in a tariff that keeps it from billing until it is mended or a person has accepted it.
 *
 * @param subject the very figures in doubt, as the log records their acceptance. Its wording must never change, or what was
 *     accepted would be asked again
 */
@StoredAs("kind subject question")
public record TariffDoubt(DoubtType kind, String subject, Text question) {
    public enum DoubtType {
        /** A figure that looks like a typo. */
        FIGURE,
        /** A first day that was assumed. A rehearsal may bill by it. */
        START,
        /** Something that only the tariff's files can settle. */
        FILES
    }

    /** However the figures were written: 5, 5.0 and 5,00 give one subject. */
    public static TariffDoubt of(DoubtType kind, Text question, Object... subject) {
        return new TariffDoubt(
                kind,
                Stream.of(subject)
                        .map(part -> part instanceof BigDecimal figure
                                ? figure.stripTrailingZeros().toPlainString()
                                : part.toString())
                        .collect(Collectors.joining(" ")),
                question);
    }
}
