package pl.zdroj.rating.account;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

public enum HoldReason implements Labelled {
    BAD_ROW,
    NO_TARIFF,
    NO_GROUP,
    AMBIGUOUS_GROUP,
    NO_QUANTITY,
    READING_MISSING,
    READING_BACKWARDS,
    IMPLAUSIBLE_USAGE,
    NEGATIVE_SEWAGE,
    CANNOT_ESTIMATE,
    BUILDING_WAITING,
    NEEDS_CORRECTION,
    PROGRAM_FAULT,
    NO_PRICE,
    PAYER_WAITING,
    NAME_CHANGED;

    @Override
    public Text label() {
        return Text.of("reason." + code());
    }
}
