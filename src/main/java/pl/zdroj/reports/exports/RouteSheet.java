package pl.zdroj.reports.exports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.invoicing.pdf.RoutePdf;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.table.Listing;
import pl.zdroj.platform.table.ListingOf;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.metering.ExpectedReading;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.readings.RouteStop;
import pl.zdroj.register.store.Routes;

/**
 * A route's meters in the order of their addresses. As a table it has the columns of readings.csv, so it is imported once it has
 * been filled in.
 */
public record RouteSheet(Routes routes, AccountDataLoader loader) {

    byte[] pdf(String route, LocalDate day, String utility) {
        return RoutePdf.render(route, day, stops(route, day), utility);
    }

    /** @param dated whether to fill in the day on which it is to be walked as each reading's */
    Listing table(String route, LocalDate day, boolean dated, Language language) {
        Listing sheet = new ListingOf<>("route", stops(route, day))
                .with("route", stop -> route)
                .with("city", RouteStop::city)
                .with("address", RouteStop::address)
                .with("account", RouteStop::account)
                .with("name", RouteStop::name)
                .with("meter", stop -> stop.meter().id())
                .with(
                        "role",
                        stop -> Text.of("role." + stop.meter().role().code()).in(language))
                .with("place", stop -> stop.meter().place())
                .with("last_date", expected(known -> known.last().date()))
                .with("last_value", expected(known -> known.last().value().m3()))
                .with("expected_from", expected(ExpectedReading::least))
                .with("expected_to", expected(ExpectedReading::most))
                .with("date", stop -> dated ? day : null)
                .with("value", stop -> null)
                .with("status", stop -> null)
                .listing();
        return language == Language.POLISH
                ? new Listing(sheet.name(), List.of(Polish.say("route.columns").split(",")), sheet.rows())
                : sheet;
    }

    private static Function<RouteStop, @Nullable Object> expected(Function<ExpectedReading, Object> part) {
        return stop -> Optional.ofNullable(stop.expected()).map(part).orElse(null);
    }

    /** A shared meter is read once. */
    private List<RouteStop> stops(String route, LocalDate day) {
        routes.unknown(route).ifPresent(why -> {
            throw new Refusal(List.of(why));
        });
        List<RouteStop> stops = new ArrayList<>();
        for (AccountData data : Pages.flat(Pages.mapped(routes.accountsOn(route), loader::of))) {
            Account row = new AccountRows(data.rows()).on(day);
            RouteStop.toRead(data, day).forEach(log -> stops.add(RouteStop.of(row, log, day)));
        }
        Set<String> listed = new HashSet<>();
        return stops.stream()
                .sorted(RouteStop.BY_ADDRESS)
                .filter(stop -> listed.add(stop.meter().id()))
                .toList();
    }
}
