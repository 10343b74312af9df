package pl.zdroj.receivables.matching;

import java.util.List;

/**
 * A number in a transfer's title that may be a document's or an account's.
 *
 * @param typed its digits as they stand in the title; for a document, those of the counter
 * @param spellings the ways in which it may be stored
 * @param longer what it would have been, if the bank has cut its end off
 */
record Mention(String typed, List<String> spellings, Standing standing, List<String> longer) {
    enum Standing {
        WHOLE,
        /** It follows another, as the 2 in "FV/2026/1, 2", and may be the next of a list or something else. */
        LISTED,
        /** It ends where the bank cut the title. */
        CUT,
        /** It is joined to more, as in "7/FV/2026/1", and so may be a part of somebody else's number. */
        PART
    }

    Mention(String typed, List<String> spellings, Standing standing) {
        this(typed, spellings, standing, List.of());
    }

    Mention as(Standing other) {
        return new Mention(typed, spellings, other, longer);
    }
}
