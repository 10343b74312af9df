package pl.zdroj.rating.bill;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.tariffs.model.Price;

/** An invoice that the previous system issued. It counts in no register here, but its corrections do. */
public record OldInvoice(String account, List<OldLine> lines) {
    /** Oldest first. */
    public static List<OldInvoice> of(String account, List<OldLine> lines) {
        return lines.stream()
                .sorted(Comparator.comparing(OldLine::position))
                .collect(groupingBy(OldLine::number))
                .values()
                .stream()
                .map(own -> new OldInvoice(account, own))
                .sorted(Comparator.comparing(OldInvoice::issued).thenComparing(OldInvoice::number))
                .toList();
    }

    public String number() {
        return lines.get(0).number();
    }

    public LocalDate issued() {
        return lines.get(0).issued();
    }

    public Optional<String> ksefNumber() {
        return lines.stream()
                .flatMap(line -> Stream.ofNullable(line.ksefNumber()))
                .findFirst();
    }

    /** That of its fees, if it has any, since a meter's days need not be the period's. */
    public DayRange period() {
        boolean fees = lines.stream().anyMatch(OldInvoice::isFee);
        return lines.stream()
                .filter(line -> !fees || isFee(line))
                .map(OldLine::days)
                .reduce(DayRange::spanning)
                .orElseThrow();
    }

    private static boolean isFee(OldLine line) {
        return line.kind() == LineKind.WATER_FEE || line.kind() == LineKind.SEWAGE_FEE;
    }

    public Money gross() {
        return lines.stream().allMatch(line -> line.vatAmount() != null)
                ? Money.sum(lines, line -> line.net().plus(requireNonNull(line.vatAmount())))
                : Totals.of(asLines(Map.of())).gross();
    }

    /** @param quantities the right ones, by position, for the lines whose own are wrong */
    public List<Line> asLines(Map<Integer, BigDecimal> quantities) {
        return lines.stream()
                .map(line -> line.asLine(quantities.getOrDefault(line.position(), line.quantity())))
                .toList();
    }

    /** The lines that a clerk may mean by a position or a kind. */
    public List<OldLine> named(String line) {
        return lines.stream()
                .filter(own -> line.equals(Integer.toString(own.position()))
                        || line.equals(own.kind().code()))
                .toList();
    }

    /** Its lines, as a clerk needs them to name one. */
    public List<Text> inWords() {
        return lines.stream()
                .map(line -> Text.of(
                        "old.line",
                        line.position(),
                        Text.of("kind." + line.kind().code()),
                        line.days(),
                        line.quantity(),
                        Price.asShown(line.price()),
                        line.net()))
                .toList();
    }
}
