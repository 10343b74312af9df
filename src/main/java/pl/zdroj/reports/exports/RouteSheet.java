package pl.zdroj.reports.exports;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pl.zdroj.invoicing.pdf.Polish;
import pl.zdroj.invoicing.pdf.RoutePdf;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Listing;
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
    private static final List<String> COLUMNS = List.of(
            "route",
            "city",
            "address",
            "account",
            "name",
            "meter",
            "role",
            "place",
            "last_date",
            "last_value",
            "expected_from",
            "expected_to",
            "date",
            "value",
            "status");

    byte[] pdf(String route, LocalDate day, String utility) {
        return RoutePdf.render(route, day, stops(route, day), utility);
    }

    /** @param dated whether to fill in the day on which it is to be walked as each reading's */
    Listing table(String route, LocalDate day, boolean dated, Language language) {
        List<String> columns = language == Language.POLISH
                ? List.of(Polish.say("route.columns").split(","))
                : COLUMNS;
        return new Listing(
                "route",
                columns,
                stops(route, day).stream()
                        .map(stop -> {
                            Optional<ExpectedReading> expected = Optional.ofNullable(stop.expected());
                            return Sql.values(
                                    route,
                                    stop.city(),
                                    stop.address(),
                                    stop.account(),
                                    stop.name(),
                                    stop.meter().id(),
                                    Text.of("role." + stop.meter().role().code())
                                            .in(language),
                                    stop.meter().place(),
                                    expected.map(known -> known.last().date()).orElse(null),
                                    expected.map(known -> known.last().value().m3())
                                            .orElse(null),
                                    expected.map(ExpectedReading::least).orElse(null),
                                    expected.map(ExpectedReading::most).orElse(null),
                                    dated ? day : null,
                                    null,
                                    null);
                        })
                        .toList());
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
