package pl.zdroj.rating.bill;

import java.util.Map;
import pl.zdroj.rating.metering.Norm;
import pl.zdroj.rating.metering.ReadingCutoff;
import pl.zdroj.tariffs.model.Tariffs;

/**
 * What is the same for every account of a run.
 *
 * @param norms by their codes
 * @param today the run's date, and the readings that it sees
 */
public record Rules(Tariffs tariffs, Map<String, Norm> norms, ReadingCutoff today, OfficeRules office) {}
