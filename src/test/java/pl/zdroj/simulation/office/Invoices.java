package pl.zdroj.simulation.office;

import static java.util.stream.Collectors.groupingBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.House;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.testing.Csv;

/** The invoices as they stand after their corrections, read from the exports. */
public final class Invoices {
    private final List<Invoice> all = new ArrayList<>();

    public record Line(
            String account,
            String kind,
            String group,
            String unit,
            LocalDate from,
            LocalDate to,
            BigDecimal quantity,
            BigDecimal price) {
        static Line of(Map<String, String> row) {
            return new Line(
                    row.get("account"),
                    row.get("kind"),
                    row.get("group"),
                    row.get("unit"),
                    LocalDate.parse(row.get("from")),
                    LocalDate.parse(row.get("to")),
                    new BigDecimal(row.get("quantity")),
                    new BigDecimal(row.get("unit_price")));
        }
    }

    /**
     * @param lines its own and its corrections', but for the one that cancelled it
     * @param cancelled whether it is on the list of those that have left their period unbilled
     */
    public record Invoice(
            String number, String buyer, String name, List<Line> lines, boolean corrected, boolean cancelled) {
        public Stream<Line> lines(Contract contract, String kind) {
            return lines.stream()
                    .filter(line -> line.account().equals(contract.account)
                            && line.kind().equals(kind));
        }

        public BigDecimal quantity(Contract contract, String kind) {
            return sum(lines(contract, kind));
        }

        /** The last day of the contract that it is for, if any. */
        public Optional<LocalDate> lastDay(Contract contract) {
            return lines(contract, "water_fee")
                    .map(line -> ObjectUtils.min(line.to(), contract.last))
                    .max(Comparator.naturalOrder())
                    .filter(any -> quantity(contract, "water_fee").signum() != 0);
        }
    }

    public Invoices(Books books) {
        Map<String, List<Line>> lines = books.export("lines").rows().stream()
                .collect(groupingBy(row -> row.get("number"), Collectors.mapping(Line::of, Collectors.toList())));
        Csv documents = books.export("documents");
        List<String> cancelled = books.export("cancelled").show("number");
        for (Map<String, String> invoice : documents.where("type", "invoice").rows()) {
            String number = invoice.get("number");
            List<List<Line>> versions = Stream.concat(
                            Stream.of(number), documents.where("corrects", number).show("number").stream())
                    .filter(lines::containsKey)
                    .map(lines::get)
                    .toList();
            boolean isCancelled = cancelled.contains(number);
            all.add(new Invoice(
                    number,
                    invoice.get("account"),
                    invoice.get("name"),
                    versions.stream()
                            .limit(versions.size() - (isCancelled ? 1 : 0))
                            .flatMap(List::stream)
                            .toList(),
                    versions.size() > 1,
                    isCancelled));
        }
    }

    public static BigDecimal sum(Stream<Line> lines) {
        return lines.map(Line::quantity).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** Oldest first. */
    public List<Invoice> all() {
        return all;
    }

    /** Those that are for some of its days. */
    public List<Invoice> of(Contract contract) {
        return all.stream()
                .filter(invoice -> invoice.lastDay(contract).isPresent())
                .toList();
    }

    public Stream<Line> lines(Contract contract, String kind) {
        return all.stream().flatMap(invoice -> invoice.lines(contract, kind));
    }

    public BigDecimal items(Contract contract, String unit) {
        return sum(lines(contract, "item").filter(line -> line.unit().equals(unit)));
    }

    /** The day before its first, if it has had no invoice. */
    public LocalDate billedTo(Contract contract) {
        return all.stream()
                .flatMap(invoice -> invoice.lastDay(contract).stream())
                .max(Comparator.naturalOrder())
                .orElse(contract.first.minusDays(1));
    }

    /** The last day that a back-dated change must leave alone, since a clerk has decided about it as it was. */
    public LocalDate cancelledTo(House house, Town town) {
        return town.contractsAt(house).stream()
                .flatMap(contract ->
                        all.stream().filter(Invoice::cancelled).flatMap(invoice -> invoice.lastDay(contract).stream()))
                .max(Comparator.naturalOrder())
                .orElse(Town.FIRST_DAY.minusYears(1));
    }
}
