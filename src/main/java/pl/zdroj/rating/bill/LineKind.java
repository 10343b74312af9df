package pl.zdroj.rating.bill;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Service;

public enum LineKind implements Labelled {
    WATER,
    WATER_FEE,
    METER_FEE,
    SEWAGE,
    SEWAGE_FEE,
    SURCHARGE,
    /** Anything else that the utility sells. */
    ITEM;

    public static LineKind volumeOf(Service service) {
        return service == Service.WATER ? WATER : SEWAGE;
    }

    public static LineKind feeOf(Service service) {
        return service == Service.WATER ? WATER_FEE : SEWAGE_FEE;
    }

    /** The kind whose group gives this kind's price. */
    public LineKind pricedBy() {
        return this == WATER_FEE ? WATER : this == SEWAGE_FEE ? SEWAGE : this;
    }

    @Override
    public Text label() {
        return Text.of("kind." + code());
    }
}
