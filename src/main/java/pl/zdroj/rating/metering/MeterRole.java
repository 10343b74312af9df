package pl.zdroj.rating.metering;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

public enum MeterRole implements Labelled {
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

    @Override
    public Text label() {
        return Text.of("role." + code());
    }
}
