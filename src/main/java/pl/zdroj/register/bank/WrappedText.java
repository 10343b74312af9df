package pl.zdroj.register.bank;

import java.util.List;
import java.util.function.IntPredicate;
import pl.zdroj.platform.values.Seam;

/** Puts together a text that a bank has cut into pieces. Banks trim the space that ends a piece, so only a full one runs on. */
final class WrappedText {
    /** No bank cuts narrower, so a shorter piece ended in a space. */
    private static final int NARROWEST = 27;

    private WrappedText() {}

    /** @param isFull whether a piece of some length is known to have been cut for lack of room */
    static String joined(List<String> pieces, IntPredicate isFull) {
        StringBuilder text = new StringBuilder();
        String before = "";
        for (String piece : pieces) {
            text.append(between(before, piece, isFull)).append(piece.isEmpty() ? " " : piece);
            before = piece;
        }
        return text.toString();
    }

    static String between(String before, String next, IntPredicate isFull) {
        if (before.isEmpty() || next.isEmpty() || next.startsWith("/") || isFull.test(before.length())) {
            return "";
        }
        boolean digits = Character.isDigit(before.charAt(before.length() - 1)) && Character.isDigit(next.charAt(0));
        return digits && before.length() >= NARROWEST ? Seam.MARK : " ";
    }
}
