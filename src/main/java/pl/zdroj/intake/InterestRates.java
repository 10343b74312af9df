package pl.zdroj.intake;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import pl.zdroj.money.InterestRate;
import pl.zdroj.store.InputRows;
import pl.zdroj.store.InputTable;
import pl.zdroj.store.Pages;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Resources;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Keyword;

/** The published rates, with the utility's own rows over them. */
public final class InterestRates {
    private InterestRates() {}

    public static List<InterestRate> builtIn() {
        return Resources.text("/reference/interest.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", 4))
                .map(cells -> new InterestRate(
                        Keyword.of(InterestRate.Kind.class, cells[0]),
                        new DayRange(
                                LocalDate.parse(cells[1]), cells[2].isEmpty() ? Days.NEVER : LocalDate.parse(cells[2])),
                        new BigDecimal(cells[3])))
                .toList();
    }

    public static List<InterestRate> inForce(Sql sql) {
        List<InterestRate> rates = new ArrayList<>(builtIn());
        Pages.flat(new InputRows(sql).all(InputTable.INTEREST))
                .forEach(row -> rates.add(InputTable.INTEREST.value(row)));
        return rates;
    }
}
