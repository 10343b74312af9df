package pl.zdroj.rating.metering;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.tariffs.model.Service;

/**
 * All the quantities of one invoice, before any price.
 *
 * @param sewageMetered the days on which a flow meter measures the sewage, so that water does not stand for it
 */
@StoredAs("meters norms sewageMetered")
public record Usage(List<MeterUse> meters, List<NormUse> norms, List<DayRange> sewageMetered) {
    private static final DayRange ALL_DAYS = new DayRange(Days.ALWAYS.plusDays(1), Days.NEVER);

    public static final Usage NONE = new Usage(List.of(), List.of(), List.of());

    /** Before any rebate. */
    public Volume of(Service service, DayRange days) {
        return service == Service.WATER ? water(days) : sewage(days);
    }

    public Volume total(Service service) {
        return of(service, ALL_DAYS);
    }

    private Volume water(DayRange days) {
        return metered(MeterRole::isMainsWater, days).plus(unmetered(Service.WATER, days));
    }

    private Volume sewage(DayRange days) {
        Volume fromWater = Volume.sum(
                days.without(sewageMetered),
                unmeasured -> metered(role -> role.isMainsWater() || role == MeterRole.INTAKE, unmeasured)
                        .plus(unmetered(Service.SEWAGE, unmeasured))
                        .minus(metered(MeterRole.DEDUCTION::equals, unmeasured)));
        return metered(MeterRole.SEWAGE::equals, days).plus(fromWater);
    }

    private Volume metered(Predicate<MeterRole> roles, DayRange days) {
        return Volume.sum(meters, use -> roles.test(use.role()) ? use.in(days) : Volume.ZERO);
    }

    private Volume unmetered(Service service, DayRange days) {
        return Volume.sum(
                norms, use -> use.services().include(service) && !use.isRebate() ? use.in(days) : Volume.ZERO);
    }

    /** Negative, or zero if there is none. */
    public Volume rebates(Service service, DayRange days) {
        return Volume.sum(norms, use -> use.services().include(service) && use.isRebate() ? use.in(days) : Volume.ZERO);
    }

    /** The days without those at either end that none of the service's meters and rows span. */
    public DayRange spanned(Service service, DayRange days) {

        Stream<DayRange> metered = meters.stream()
                .filter(use -> service == Service.SEWAGE || use.role().isMainsWater())
                .flatMap(use -> use.days().stream());
        return Stream.concat(
                        metered,
                        norms.stream()
                                .filter(use -> use.services().include(service))
                                .flatMap(use -> use.days().stream()))
                .flatMap(own -> own.overlap(days).stream())
                .reduce(DayRange::spanning)
                .orElse(days);
    }

    /** The period, stretched to every day that a meter is billed for. */
    public DayRange span(DayRange period) {
        return meters.stream().flatMap(use -> use.days().stream()).reduce(period, DayRange::spanning);
    }

    public Optional<MeterUse> meter(String id) {
        return meters.stream().filter(use -> use.meter().equals(id)).findFirst();
    }
}
