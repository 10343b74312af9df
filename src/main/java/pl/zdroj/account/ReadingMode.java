package pl.zdroj.account;

import pl.zdroj.values.Keyword;

public enum ReadingMode implements Keyword {
    MANUAL,
    REMOTE
}
