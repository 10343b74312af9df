package pl.zdroj.simulation.model;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A meter that showed {@code first} at the end of the day on which it was fitted. */
public record Meter(String id, LocalDate fitted, BigDecimal first) {}
