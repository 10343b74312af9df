package pl.zdroj.platform.mail;

import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A server's refusal. A permanent one is judged by when it came and by its enhanced status code (RFC 3463).
 * To take one that is about us for the recipient's would send a whole town to paper; the reverse would let one address
 * stop all mail.
 */
record Rejection(Stage stage, int code, String reply) {
    private static final Pattern ENHANCED = Pattern.compile("(?<![\\d.])5\\.\\d{1,3}\\.\\d{1,3}(?![\\d]|\\.\\d)");
    private static final Pattern ADDRESS = Pattern.compile("\\S+@\\S+");

    /** The codes for a login, the sender's address and the sender's limits. */
    private static final Pattern OUR_CODES =
            Pattern.compile("5\\.1\\.[78]|5\\.1\\.90|5\\.4\\.5|5\\.7\\.(?:8|9|11|14|57|60|139|7\\d\\d)");

    /** No such mailbox or domain, or one that takes no mail. */
    private static final Pattern NO_RECIPIENT = Pattern.compile("5\\.1\\.(?:1|2|3|4|6|10)|5\\.2\\.[12]|5\\.4\\.[14]");

    private static final Pattern TOO_LARGE = Pattern.compile("5\\.2\\.3|5\\.3\\.4");

    /** Words decide only where the code leaves it open, as 5.7.1 does. */
    private static final Pattern OUR_WORDS = Pattern.compile(
            "(?i)relay|authenticat|sender|client host|send ?as|submission ?quota|sending (?:limit|quota)|bl[ao]ck ?list|blocked using");

    private static final Pattern THEIR_WORDS = Pattern.compile(
            "(?i)user unknown|unknown (?:user|recipient)|no such (?:user|mailbox|recipient)|unrouteable|domain not found"
                    + "|(?:user|mailbox|recipient|account) (?:not found|does not exist|is disabled)");

    private static final Set<Integer> LOGIN = Set.of(530, 534, 535, 538);
    private static final Set<Integer> MAILBOX = Set.of(550, 551, 552, 553);

    /** What the server was answering: MAIL FROM, RCPT TO, or the message itself. */
    enum Stage {
        SENDER,
        RECIPIENT,
        MESSAGE
    }

    SmtpClient.Outcome outcome() {
        // An address such as relay@example.com is no word of the server's.
        String words = ADDRESS.matcher(reply).replaceAll("");
        String enhanced = ENHANCED.matcher(words)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        if (stage == Stage.SENDER
                || LOGIN.contains(code)
                || OUR_CODES.matcher(enhanced).matches()) {
            return SmtpClient.Outcome.UNUSABLE;
        }
        return stage == Stage.RECIPIENT ? ofRecipient(enhanced, words) : ofMessage(enhanced, words);
    }

    private SmtpClient.Outcome ofRecipient(String enhanced, String words) {
        // Postfix refuses a sender only once it has heard the recipient, and with the recipient's codes.
        if (words.toLowerCase(Locale.ROOT).contains("sender")) {
            return SmtpClient.Outcome.UNUSABLE;
        } else if (NO_RECIPIENT.matcher(enhanced).matches()
                || THEIR_WORDS.matcher(words).find()) {
            return SmtpClient.Outcome.REFUSED;
        } else if (OUR_WORDS.matcher(words).find()) {
            return SmtpClient.Outcome.UNUSABLE;
        }
        return enhanced.isEmpty() && MAILBOX.contains(code) ? SmtpClient.Outcome.REFUSED : SmtpClient.Outcome.UNCLEAR;
    }

    /** The server that we hand mail to knows the state of no mailbox but ours, so here 5.2.x is about the sender's. */
    private static SmtpClient.Outcome ofMessage(String enhanced, String words) {
        if (TOO_LARGE.matcher(enhanced).matches()) {
            return SmtpClient.Outcome.REFUSED;
        } else if (enhanced.startsWith("5.2.") || OUR_WORDS.matcher(words).find()) {
            return SmtpClient.Outcome.UNUSABLE;
        }
        return NO_RECIPIENT.matcher(enhanced).matches()
                        || THEIR_WORDS.matcher(words).find()
                ? SmtpClient.Outcome.REFUSED
                : SmtpClient.Outcome.UNCLEAR;
    }
}
