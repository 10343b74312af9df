package pl.zdroj.register.bank;

import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;

/** Passes on what a file holds, and notes whether there was anything. */
final class Relay implements Statements.Listener {
    private static final int LONGEST_NAME = 200;

    private final Statements.Listener listener;
    private final String inner;
    private final long linesBefore;
    private long lastLine;
    private boolean heard;

    Relay(Statements.Listener listener) {
        this(listener, "", 0);
    }

    private Relay(Statements.Listener listener, String inner, long linesBefore) {
        this.listener = listener;
        this.inner = inner;
        this.linesBefore = linesBefore;
    }

    /** For the next file inside a zip. Its lines go on from the last one's, since an import tells a file's rows apart by them. */
    Relay from(String name) {
        return new Relay(this, StringUtils.abbreviateMiddle(name, "…", LONGEST_NAME), lastLine);
    }

    boolean heardNothing() {
        return !heard;
    }

    @Override
    public void payment(String id, Payment payment, long line) {
        listener.payment(id, payment, noted(line));
    }

    @Override
    public void debit(String id, Payment payment, long line) {
        listener.debit(id, payment, noted(line));
    }

    @Override
    public void refused(Text reason, long line) {
        listener.refused(inner.isEmpty() ? reason : Text.of("place.line", inner, line, reason), noted(line));
    }

    private long noted(long line) {
        heard = true;
        lastLine = Math.max(lastLine, linesBefore + line);
        return linesBefore + line;
    }
}
