package pl.zdroj.tariffs.model;

import pl.zdroj.platform.values.Keyword;

public enum ReadingMode implements Keyword {
    MANUAL,
    REMOTE
}
