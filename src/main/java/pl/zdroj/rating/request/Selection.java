package pl.zdroj.rating.request;

import java.util.List;
import pl.zdroj.platform.values.StoredAs;

/** The routes and accounts that a run is limited to. */
@StoredAs("routes accounts")
public record Selection(List<String> routes, List<String> accounts) {}
