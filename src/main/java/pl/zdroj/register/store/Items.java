package pl.zdroj.register.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.rating.bill.ItemPrice;

/** The price list of everything but water and sewage. */
public record Items(InputRows inputRows) {

    /** Each item's prices, oldest first. */
    public Map<String, List<ItemPrice>> inForce() {
        Map<String, List<ItemPrice>> items = new TreeMap<>();
        Pages.flat(inputRows.all(InputTable.ITEMS))
                .forEach(row -> items.computeIfAbsent(row.owner(), item -> new ArrayList<>())
                        .add(InputTable.ITEMS.value(row)));
        return items;
    }
}
