package pl.zdroj.document.internal;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.Assert;
import pl.zdroj.account.Account;
import pl.zdroj.account.Address;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterLog;
import pl.zdroj.metering.internal.ExpectedReading;
import pl.zdroj.values.internal.NaturalOrder;

/** One meter on a reader's way. */
public record RouteStop(
        String city,
        String address,
        String account,
        String name,
        Meter meter,
        @Nullable ExpectedReading expected) {
    /** "ul. Polna" is found under P. */
    private static final Pattern STREET_WORD = Pattern.compile("(?i)^(?:ul|al|pl|os)(?:\\.\\s*|\\s+)");

    /** A supply address is one line, which may end with a postcode and a town. */
    private static final Pattern WITH_TOWN = Pattern.compile("(?s)(.*?)(?:,?\\s*[0-9]{2}-[0-9]{3}\\s+(.+))?");

    public static final Comparator<RouteStop> BY_ADDRESS = Comparator.comparing(RouteStop::city, NaturalOrder.TEXT)
            .thenComparing(stop -> STREET_WORD.matcher(stop.address()).replaceFirst(""), NaturalOrder.TEXT)
            .thenComparing(RouteStop::account)
            .thenComparing(stop -> stop.meter().role());

    public static RouteStop of(Account row, MeterLog log, LocalDate day) {
        Address premises = row.buyer().premises();
        Matcher place = WITH_TOWN.matcher(requireNonNullElse(row.supplyAddress(), premises.street()));
        Assert.state(place.matches(), "The pattern takes any text");
        return new RouteStop(
                place.group(2) == null ? premises.city() : place.group(2),
                place.group(1),
                row.id(),
                premises.name(),
                log.meter(),
                ExpectedReading.on(day, log).orElse(null));
    }
}
