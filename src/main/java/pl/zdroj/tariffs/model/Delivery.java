package pl.zdroj.tariffs.model;

import pl.zdroj.platform.values.Keyword;

public enum Delivery implements Keyword {
    PAPER,
    EMAIL,
    KSEF
}
