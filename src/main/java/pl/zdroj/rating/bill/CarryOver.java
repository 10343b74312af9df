package pl.zdroj.rating.bill;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.metering.Position;
import pl.zdroj.tariffs.model.Service;

/**
 * What one bill carries over to the next: all that it needs to know of the past.
 *
 * @param dataUsedTo the latest day whose data any bill so far was computed from
 * @param deductionShortfall deducted water that exceeded the sewage
 * @param buildingShortfall what a building's flats drew beyond its main meter
 * @param recentUse the last periods, oldest first, for the invoice's chart
 * @param rebateShortfall rebates that exceeded the water; none if there are none
 * @param feeDay the day that fees have been counted to, if that is not {@code billedTo}
 * @param ownSince the customer's first day, if their meters' earlier days were somebody else's
 */
@StoredAs("billedTo reach meters deductionShortfall buildingShortfall recentUse rebateShortfall feeDay ownSince")
public record CarryOver(
        @Nullable LocalDate billedTo,
        LocalDate dataUsedTo,
        Map<String, Position> meters,
        Volume deductionShortfall,
        Map<Service, Volume> buildingShortfall,
        List<PastUse> recentUse,
        @Nullable Volume rebateShortfall,
        @Nullable LocalDate feeDay,
        @Nullable LocalDate ownSince) {

    public static final CarryOver NEW =
            new CarryOver(null, Days.ALWAYS, Map.of(), Volume.ZERO, Map.of(), List.of(), null, null, null);

    @StoredAs("period volume estimated")
    public record PastUse(DayRange period, Volume volume, boolean estimated) {}

    public boolean isOwn(DayRange days) {
        return ownSince == null || !days.first().isBefore(ownSince);
    }

    /** What the account's own deductions and rebates left to take off. */
    public Volume ownShortfall(Service service) {
        return service == Service.SEWAGE ? deductionShortfall : requireNonNullElse(rebateShortfall, Volume.ZERO);
    }

    public Volume buildingShortfall(Service service) {
        return buildingShortfall.getOrDefault(service, Volume.ZERO);
    }

    @Nullable
    public LocalDate lastPeriod() {
        return recentUse.isEmpty()
                ? null
                : recentUse.get(recentUse.size() - 1).period().first();
    }
}
