package pl.zdroj.register.store;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.rating.metering.Norm;

/** The consumption norms: the regulation's table, with the utility's own rows over it. */
public record Norms(InputRows inputRows) {

    static Map<String, Norm> builtIn() {
        Map<String, Norm> norms = new TreeMap<>();
        Resources.text("/reference/norms.csv")
                .lines()
                .skip(1)
                .map(line -> line.split(",", 3))
                .forEach(cells -> norms.put(cells[0], Norm.unnamed(new BigDecimal(cells[1]))));
        return norms;
    }

    public Map<String, Norm> inForce() {
        Map<String, Norm> norms = builtIn();
        Pages.flat(inputRows.all(InputTable.NORMS)).forEach(row -> norms.put(row.owner(), InputTable.NORMS.value(row)));
        return norms;
    }
}
