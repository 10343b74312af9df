package pl.zdroj.platform.text;

import java.util.regex.Pattern;

/** A message that people may read in a browser gives its commands and flags in brackets of one form. */
public final class TerminalAdvice {
    private static final Pattern BRACKETS = Pattern.compile(" \\((?:in a terminal|w terminalu): [^)]*\\)");

    private TerminalAdvice() {}

    public static String without(String message) {
        return message.indexOf('(') < 0 ? message : BRACKETS.matcher(message).replaceAll("");
    }
}
