package pl.zdroj.platform.web;

import pl.zdroj.platform.values.Keyword;

public enum Tone implements Keyword {
    PLAIN,
    GOOD,
    WARNING,
    BAD
}
