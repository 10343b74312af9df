package pl.zdroj.rating.account;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/**
 * What is supplied and where, which decides the tariff and its groups.
 *
 * @param address none for the buyer's
 * @param building the account of the main meter, if this is a flat
 * @param pins the groups set by hand
 */
public record Supply(
        @Nullable String address,
        String area,
        String customerClass,
        Services services,
        ReadingMode reading,
        @Nullable String building,
        Map<Service, String> pins) {
    public static final String HOUSEHOLD = "household";

    public boolean isHousehold() {
        return customerClass.equalsIgnoreCase(HOUSEHOLD);
    }

    Supply pinned(Service service, String group) {
        Map<Service, String> changed = new TreeMap<>(pins);
        changed.compute(service, (key, old) -> group.isEmpty() ? null : group);
        return new Supply(address, area, customerClass, services, reading, building, changed);
    }
}
