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
                row.business(),
                row.contact(),
                row.supplyAddress(),
                row.area(),
                row.customerClass(),
                row.services(),
                row.reading(),
                row.cycle(),
                row.cycleEnds(),
                row.start(),
                row.end(),
                row.building(),
                row.pins(),
                row.otherColumns(),
                row.arrangement(),
                row.particulars(),
                row.contractStart(),
                row.oldReadingDay());
    }

    Account account() {
        return new Account(
                id,
                validFrom,
                buyer,
                business,
                contact,
                supplyAddress,
                area,
                customerClass,
                services,
                reading,
                cycle,
                cycleEnds,
                start,
                end,
                building,
                pins,
                otherColumns,
                arrangement,
                particulars,
                contractStart,
                oldReadingDay);
    }
}
