package pl.zdroj.tariffs.model;

import java.util.List;
import pl.zdroj.platform.values.Keyword;

/** Which past days an estimate averages (§ 18 of the tariff regulation). */
public enum EstimateMethod implements Keyword {
    LAST_3_MONTHS,
    SAME_PERIOD_LAST_YEAR,
    LAST_YEAR_AVERAGE,
    WHOLE_HISTORY;

    public static final List<EstimateMethod> STATUTORY =
            List.of(LAST_3_MONTHS, SAME_PERIOD_LAST_YEAR, LAST_YEAR_AVERAGE);
}
