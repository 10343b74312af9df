package pl.zdroj.metering;

import java.time.LocalDate;

/** Which readings a calculation sees: those dated up to {@code date} that had arrived by import {@code lastImport}. */
public record Sight(LocalDate date, long lastImport) {}
