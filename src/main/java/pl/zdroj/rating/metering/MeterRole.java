package pl.zdroj.rating.metering;

import pl.zdroj.platform.values.Keyword;

public enum MeterRole implements Keyword {
    MAIN,
    /** In a multi-unit building. */
    FLAT,
    /** Water that never reaches the sewer. */
    DEDUCTION,
    /** The customer's own well. */
    INTAKE,
    /** A flow meter on the outlet. */
    SEWAGE;

    public boolean isMainsWater() {
        return this == MAIN || this == FLAT;
    }
}
