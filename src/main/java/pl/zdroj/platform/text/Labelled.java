package pl.zdroj.platform.text;

import pl.zdroj.platform.values.Keyword;

/** A keyword that people read under a name of its own. */
public interface Labelled extends Keyword {
    Text label();
}
