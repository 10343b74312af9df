package pl.zdroj.account;

import pl.zdroj.values.Keyword;

public enum Delivery implements Keyword {
    PAPER,
    EMAIL,
    KSEF
}
