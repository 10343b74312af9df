package pl.zdroj.tariffs.model;

import pl.zdroj.platform.values.Keyword;

public enum Service implements Keyword {
    WATER,
    SEWAGE
}
