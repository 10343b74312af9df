package pl.zdroj.console.internal;

import pl.zdroj.values.Keyword;

public enum Tone implements Keyword {
    PLAIN,
    GOOD,
    WARNING,
    BAD
}
