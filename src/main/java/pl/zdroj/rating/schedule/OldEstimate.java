package pl.zdroj.rating.schedule;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.metering.MeterLog;
import pl.zdroj.rating.metering.Reading;

/** The first real reading settles an estimate that the previous system closed at, so correcting its invoice would settle it twice. */
public final class OldEstimate {
    private OldEstimate() {}

    /** @param quantities the right ones, by their lines' positions */
    public static Optional<Text> objection(AccountData data, OldInvoice invoice, Map<String, BigDecimal> quantities) {
        if (data.rows().isEmpty()
                || new AccountRows(data.rows())
                        .periodAfter(data.past().carryOver().billedTo())
                        .isEmpty()) {
            // No invoice is to come that could settle anything.
            return Optional.empty();
        }
        LineKind metered = invoice.lines().stream().anyMatch(line -> line.kind() == LineKind.WATER)
                ? LineKind.WATER
                : LineKind.SEWAGE;
        boolean changed = invoice.lines().stream()
                .filter(line -> line.kind() == metered)
                .anyMatch(line -> quantities
                                .getOrDefault(Integer.toString(line.position()), line.quantity())
                                .compareTo(line.quantity())
                        != 0);
        List<MeterLog> logs = changed ? data.meters().logs() : List.of();
        return logs.stream()
                .flatMap(log -> log.entries().stream()
                        .map(MeterLog.Entry::reading)
                        .filter(reading ->
                                reading.status() == Reading.Status.ESTIMATED && closes(invoice, metered, reading))
                        .map(reading -> Text.of("old.estimate", log.meter().id(), reading.date(), reading.value())))
                .findFirst();
    }

    private static boolean closes(OldInvoice invoice, LineKind metered, Reading reading) {
        return invoice.lines().stream()
                .anyMatch(line -> line.kind() == metered
                        && Math.abs(Days.between(line.days().last(), reading.date())) <= Reading.WINDOW_DAYS);
    }
}
