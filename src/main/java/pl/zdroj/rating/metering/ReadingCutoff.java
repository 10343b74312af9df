package pl.zdroj.rating.metering;

import java.time.LocalDate;
import pl.zdroj.platform.values.StoredAs;

/** A cut-off for readings. A calculation sees only those dated up to {@code date} that had arrived by import {@code lastImport}. */
@StoredAs("date lastImport")
public record ReadingCutoff(LocalDate date, long lastImport) {}
