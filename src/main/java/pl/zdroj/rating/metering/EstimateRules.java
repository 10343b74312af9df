package pl.zdroj.rating.metering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.tariffs.model.EstimateMethod;

/**
 * How a meter's unread days are estimated in one period.
 *
 * @param agreedDaily from the account's forecast, if it has one
 * @param forecastPeriod whether no reading is due in it
 */
record EstimateRules(List<EstimateMethod> methods, @Nullable Ratio agreedDaily, boolean forecastPeriod) {
    static final EstimateRules NONE = new EstimateRules(List.of(), null, false);
}
