package pl.zdroj.rating.account;

import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.tariffs.model.ReadingMode;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Services;

/** An account's row as the register and bills store it: flat, however {@link Account} groups its parts. */
@StoredAs(
        "id validFrom buyer business contact supplyAddress area customerClass services reading cycle cycleEnds start end building pins otherColumns arrangement particulars contractStart oldReadingDay")
record StoredAccount(
        String id,
        @Nullable LocalDate validFrom,
        Buyer buyer,
        boolean business,
        Contact contact,
        @Nullable String supplyAddress,
        String area,
        String customerClass,
        Services services,
        ReadingMode reading,
        int cycle,
        @Nullable Integer cycleEnds,
        LocalDate start,
        @Nullable LocalDate end,
        @Nullable String building,
        Map<Service, String> pins,
        Map<String, String> otherColumns,
        @Nullable Arrangement arrangement,
        @Nullable Particulars particulars,
        @Nullable LocalDate contractStart,
        @Nullable LocalDate oldReadingDay) {

    static StoredAccount of(Account row) {
        return new StoredAccount(
                row.id(),
                row.validFrom(),
                row.buyer(),
                row.customer().business(),
                row.customer().contact(),
                row.supply().address(),
                row.supply().area(),
                row.supply().customerClass(),
                row.supply().services(),
                row.supply().reading(),
                row.contract().cycle(),
                row.contract().cycleEnds(),
                row.contract().start(),
                row.contract().end(),
                row.supply().building(),
                row.supply().pins(),
                row.otherColumns(),
                row.arrangement(),
                row.particulars(),
                row.contract().originalStart(),
                row.contract().oldReadingDay());
    }

    Account account() {
        return new Account(
                id,
                validFrom,
                new Customer(buyer, business, contact),
                new Supply(supplyAddress, area, customerClass, services, reading, building, pins),
                new Contract(start, end, cycle, cycleEnds, contractStart, oldReadingDay),
                otherColumns,
                arrangement,
                particulars);
    }
}
