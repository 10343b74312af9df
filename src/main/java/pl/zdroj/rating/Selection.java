package pl.zdroj.rating;

import java.util.List;
import pl.zdroj.values.StoredAs;

/** The routes and accounts that a run is limited to. */
@StoredAs("routes accounts")
public record Selection(List<String> routes, List<String> accounts) {}
