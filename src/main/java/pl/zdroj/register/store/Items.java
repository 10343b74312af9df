package pl.zdroj.register.store;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.rating.bill.ItemPrice;

/** The price list of everything but water and sewage. */
public final class Items {
    private Items() {}

    /** Each item's prices, oldest first. */
    public static Map<String, List<ItemPrice>> inForce(Sql sql) {
        Map<String, List<ItemPrice>> items = new TreeMap<>();
        Pages.flat(new InputRows(sql).all(InputTable.ITEMS))
                .forEach(row -> items.computeIfAbsent(row.owner(), item -> new ArrayList<>())
                        .add(InputTable.ITEMS.value(row)));
        return items;
    }
}
