package pl.zdroj.reports.board;

import com.google.common.collect.MinMaxPriorityQueue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;

/** The accounts whose bills each year of a draft tariff would raise or lower the most. */
final class MostAffected {
    private static final int SHOWN = 10;

    private final List<MinMaxPriorityQueue<Shift>> years = new ArrayList<>();
    private final int sign;

    private record Shift(Account row, Money billed, Money tried) {
        Money rise() {
            return tried.minus(billed);
        }
    }

    /** @param sign 1 for those who would pay more, -1 for those who would pay less */
    MostAffected(int sign, int count) {
        this.sign = sign;
        Comparator<Shift> byRise = Comparator.comparing(Shift::rise);
        Comparator<Shift> order = (sign > 0 ? byRise.reversed() : byRise)
                .thenComparing(shift -> shift.row().id());
        for (int year = 0; year < count; year++) {
            years.add(MinMaxPriorityQueue.orderedBy(order).maximumSize(SHOWN).create());
        }
    }

    /** @param gross what was billed, and then what each year would come to */
    void add(Account row, List<Money> gross) {
        for (int year = 0; year < years.size(); year++) {
            years.get(year).add(new Shift(row, gross.get(0), gross.get(year + 1)));
        }
    }

    /** @param versions the names of those amounts */
    Figures.Sheet sheet(String name, List<Text> versions) {
        List<List<Object>> rows = new ArrayList<>();
        for (int year = 0; year < years.size(); year++) {
            Text version = versions.get(year + 1);
            years.get(year).stream()
                    .sorted(years.get(year).comparator())
                    .filter(shift -> shift.rise().signum() == sign)
                    .forEach(shift -> rows.add(List.of(
                            version,
                            shift.row().id(),
                            shift.row().buyer().address().name(),
                            shift.billed(),
                            shift.tried(),
                            shift.rise(),
                            Figures.change(shift.tried().zloty(), shift.billed().zloty()))));
        }
        return Figures.Sheet.of(name, "version account name billed would_be difference change", rows);
    }
}
