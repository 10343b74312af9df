package pl.zdroj.platform.values;

import java.util.List;

/** The mark in a transfer's title where the bank cut it between two digits, and it cannot be told whether a space stood there. */
public final class Seam {
    public static final String MARK = "¦";

    private Seam() {}

    /** The title as it may have been typed. */
    public static List<String> readings(String title) {
        return title.contains(MARK) ? List.of(title.replace(MARK, ""), title.replace(MARK, " ")) : List.of(title);
    }
}
