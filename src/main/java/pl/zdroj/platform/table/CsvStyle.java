package pl.zdroj.platform.table;

import pl.zdroj.platform.values.Keyword;

/** How CSV files are written. Both are UTF-8 with ISO dates. */
public enum CsvStyle implements Keyword {
    /** Commas and decimal points. */
    STANDARD,
    /** What Polish Excel opens with a double click: a byte-order mark, semicolons and decimal commas. */
    EXCEL
}
