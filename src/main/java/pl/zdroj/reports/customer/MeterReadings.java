package pl.zdroj.reports.customer;

import java.util.Comparator;
import java.util.List;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;

/** A meter with its readings, the oldest first. */
public record MeterReadings(Meter meter, List<Reading> readings) {

    /** Those in place come first. */
    public static List<String> ids(List<MeterReadings> meters) {
        return meters.stream()
                .map(MeterReadings::meter)
                .sorted(Comparator.comparing((Meter meter) -> meter.removed() != null)
                        .thenComparing(Meter::role))
                .map(Meter::id)
                .toList();
    }

    public static List<MeterReadings> of(AccountData data) {
        return data.meters().logs().stream()
                .map(log -> new MeterReadings(
                        log.meter(),
                        log.entries().stream().map(MeterLog.Entry::reading).toList()))
                .toList();
    }
}
