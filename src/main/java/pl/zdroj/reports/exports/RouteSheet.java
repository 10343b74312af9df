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
 *
 * @param day the one on which the route is to be walked
 * @param dated whether to fill that day in as each reading's
 */
public record RouteSheet(Sql sql, String route, LocalDate day, boolean dated) {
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

    public byte[] pdf(String utility) {
        return RoutePdf.render(route, day, stops(), utility);
    }

    public Listing table(Language language) {
        List<String> columns = language == Language.POLISH
                ? List.of(Polish.say("route.columns").split(","))
                : COLUMNS;
        return new Listing(
                "route",
                columns,
                stops().stream()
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
    private List<RouteStop> stops() {
        Routes routes = new Routes(sql);
        routes.unknown(route).ifPresent(why -> {
            throw new Refusal(List.of(why));
        });
        List<RouteStop> stops = new ArrayList<>();
        for (AccountData dossier : Pages.flat(Pages.mapped(routes.accountsOn(route), new AccountDataLoader(sql)::of))) {
            Account row = new AccountRows(dossier.rows()).on(day);
            RouteStop.toRead(dossier, day).forEach(log -> stops.add(RouteStop.of(row, log, day)));
        }
        Set<String> listed = new HashSet<>();
        return stops.stream()
                .sorted(RouteStop.BY_ADDRESS)
                .filter(stop -> listed.add(stop.meter().id()))
                .toList();
    }
}
