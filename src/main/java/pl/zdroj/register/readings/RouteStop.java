package pl.zdroj.register.readings;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.Place;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.ExpectedReading;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterLog;

/** One meter on a reader's way. */
public record RouteStop(
        String city,
        String address,
        String account,
        String name,
        Meter meter,
        @Nullable ExpectedReading expected) {
    public static final Comparator<RouteStop> BY_ADDRESS = Comparator.comparing(
                    (RouteStop stop) -> new Place(stop.city(), stop.address()))
            .thenComparing(RouteStop::account)
            .thenComparing(stop -> stop.meter().role());

    public static RouteStop of(Account row, MeterLog log, LocalDate day) {
        Place place = Place.of(row);
        return new RouteStop(
                place.city(),
                place.address(),
                row.id(),
                row.buyer().premises().name(),
                log.meter(),
                ExpectedReading.on(day, log).orElse(null));
    }

    /** Those of an account's meters that are there to be read on a day. */
    public static Stream<MeterLog> toRead(AccountData data, LocalDate day) {
        Account row = new AccountRows(data.rows()).on(day);
        return data.meters().logs().stream()
                .filter(log -> log.meter().inPlaceOn(day)
                        && !log.meter().exit(row.contract().end()).isBefore(day)
                        && !row.contract().start().isAfter(day));
    }
}
