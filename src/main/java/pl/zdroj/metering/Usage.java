package pl.zdroj.metering;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pl.zdroj.tariff.Service;
import pl.zdroj.values.DayRange;
import pl.zdroj.values.Days;
import pl.zdroj.values.Volume;

/**
 * All the quantities of one invoice, before any price.
 *
 * @param sewageMetered the days on which a flow meter measures the sewage, so that water does not stand for it
 */
public record Usage(List<MeterUse> meters, List<NormUse> norms, List<DayRange> sewageMetered) {
    private static final DayRange ALL_DAYS = new DayRange(Days.ALWAYS.plusDays(1), Days.NEVER);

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
        return Volume.sum(norms, use -> use.services().include(service) ? use.in(days) : Volume.ZERO);
    }

    /** The period, stretched to every day that a meter is billed for. */
    public DayRange span(DayRange period) {
        return meters.stream().flatMap(use -> use.days().stream()).reduce(period, DayRange::spanning);
    }

    public Optional<MeterUse> meter(String id) {
        return meters.stream().filter(use -> use.meter().equals(id)).findFirst();
    }
}
