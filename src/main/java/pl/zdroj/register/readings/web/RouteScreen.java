package pl.zdroj.register.readings.web;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;
import pl.zdroj.register.readings.RouteReadings;

/** @param more whether another page follows */
@Template("register/route")
public record RouteScreen(String route, LocalDate day, int page, List<RouteReadings.Stop> stops, boolean more)
        implements Screen {}
