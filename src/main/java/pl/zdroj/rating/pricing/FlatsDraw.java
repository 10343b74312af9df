package pl.zdroj.rating.pricing;

import pl.zdroj.platform.values.Volume;

/** The water that a building's flats drew in one of its periods, and how many flats drew it. */
public record FlatsDraw(Volume water, int flats) {}
