package pl.zdroj.register.store;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.ledger.model.RateRow;
import pl.zdroj.ledger.model.RateTable;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;

/** The published reference rate, with the utility's own rows over it. */
public record InterestRates(InputRows inputRows) {

    public static RateTable builtIn() {
        return new RateTable(Resources.text("/reference/reference-rate.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", 3))
                .map(cells -> new RateRow(
                        RateRow.RateType.REFERENCE,
                        new DayRange(LocalDate.parse(cells[0]), LocalDate.parse(cells[1])),
                        new BigDecimal(cells[2])))
                .toList());
    }

    public List<RateRow> own() {
        return IterableUtils.toList(
                Pages.mapped(Pages.flat(inputRows.all(InputTable.INTEREST)), InputTable.INTEREST::value));
    }

    public RateTable inForce() {
        return new RateTable(ListUtils.union(builtIn().rows(), own()));
    }

    /** Asks for the rate to be confirmed. Only books that know payments can need it. */
    public Optional<Text> stale(LocalDate today) {
        boolean paymentsKnown = inputRows.any(InputTable.PAYMENTS) || inputRows.any(InputTable.OPENINGS);
        return Optional.of(inForce())
                .filter(rates -> paymentsKnown && rates.isStaleOn(today))
                .map(RateTable::lastKnown)
                .map(last -> Text.of("rate.stale", last.percent(), last.days().last()));
    }
}
