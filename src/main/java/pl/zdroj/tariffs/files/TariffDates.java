package pl.zdroj.tariffs.files;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Dates whose year the tariff itself contradicts, so that days would be billed at another year's prices. */
final class TariffDates {
    private static final Pattern YEAR = Pattern.compile("(?<![0-9])20[0-9]{2}(?![0-9])");
    private static final int GAP_MONTHS = 10;

    private TariffDates() {}

    /** No tariff applies before it is approved. */
    static List<TariffDoubt> own(Tariff tariff) {
        Stream<TariffDoubt> early = yearIn(tariff.decision()).stream()
                .filter(year -> year > tariff.effectiveFrom().getYear())
                .map(year -> yearDoubt(tariff, year));
        // Beside a row that does apply, one that has run out is merely left from the last tariff.
        Stream<TariffDoubt> unpaid = outside(tariff)
                .filter(subsidy -> subsidy.days().first().isAfter(tariff.lastDay())
                        || tariff.subsidies().stream()
                                .noneMatch(other -> other.service() == subsidy.service() && !isOutside(tariff, other)))
                .map(subsidy -> TariffDoubt.of(
                        TariffDoubt.DoubtType.FIGURE,
                        question(tariff, subsidy),
                        "subsidy from",
                        subsidy.days().first(),
                        "to",
                        subsidy.days().last()));
        return Stream.concat(early, unpaid).distinct().toList();
    }

    /**
     * A successor that begins a year late prices nothing meanwhile, so the doubt is about the tariff that bills in its place. A gap
     * alone is lawful, and a decision that was copied with the folder says nothing.
     */
    static List<TariffDoubt> before(Tariff earlier, Tariff next) {
        boolean copied = next.decision() != null && next.decision().equals(earlier.decision());
        return (copied ? yearIn(next.id()) : namedYear(next))
                        .filter(year -> leaveGap(earlier, next)
                                && year < next.effectiveFrom().getYear())
                        .map(year -> TariffDoubt.of(
                                TariffDoubt.DoubtType.FIGURE,
                                Text.of(
                                        "typo.late_successor",
                                        earlier.id(),
                                        earlier.lastDay(),
                                        next.id(),
                                        next.effectiveFrom(),
                                        year.toString()),
                                "successor from",
                                next.effectiveFrom()))
                        .stream()
                        .toList();
    }

    static boolean leaveGap(Tariff earlier, Tariff next) {
        return next.effectiveFrom().isAfter(earlier.lastDay().plusMonths(GAP_MONTHS));
    }

    /** Its decision's, or else its folder's. */
    static Optional<Integer> namedYear(Tariff tariff) {
        return yearIn(tariff.decision()).or(() -> yearIn(tariff.id()));
    }

    static Text otherYear(Tariff tariff, Integer year) {
        return Text.of("typo.year", tariff.id(), tariff.effectiveFrom(), year.toString());
    }

    private static TariffDoubt yearDoubt(Tariff tariff, Integer year) {
        return TariffDoubt.of(
                TariffDoubt.DoubtType.FIGURE, otherYear(tariff, year), "from", tariff.effectiveFrom(), "decided", year);
    }

    static Stream<Subsidy> outside(Tariff tariff) {
        return tariff.subsidies().stream().filter(subsidy -> isOutside(tariff, subsidy));
    }

    /** A tariff that has run out goes on for a while, until its successor is approved. */
    private static boolean isOutside(Tariff tariff, Subsidy subsidy) {
        return subsidy.days().last().isBefore(tariff.effectiveFrom())
                || subsidy.days().first().isAfter(tariff.lastDay().plusYears(1));
    }

    static Text question(Tariff tariff, Subsidy subsidy) {
        return Text.of("typo.subsidy", tariff.id(), subsidy.days().first());
    }

    private static Optional<Integer> yearIn(@Nullable String text) {
        return YEAR.matcher(requireNonNullElse(text, ""))
                .results()
                .map(year -> Integer.valueOf(year.group()))
                .reduce((first, last) -> last);
    }
}
