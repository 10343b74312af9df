package pl.zdroj.rating.metering;

import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.tariffs.model.EstimateMethod;

/**
 * How a quantity was estimated.
 *
 * @param averaged the past days that gave the rate; there may be gaps in a whole history
 * @param days how many days had known use
 * @param use what was used on them, rounded here for showing only
 */
@StoredAs("method averaged days use")
public record Estimate(EstimateMethod method, DayRange averaged, long days, Volume use) {}
