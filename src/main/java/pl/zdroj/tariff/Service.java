package pl.zdroj.tariff;

import pl.zdroj.values.Keyword;

public enum Service implements Keyword {
    WATER,
    SEWAGE
}
