package pl.zdroj.ksef;

import java.net.HttpURLConnection;
import pl.zdroj.text.Text;

/** KSeF could not be reached, or refused a request. */
public final class KsefFailure extends RuntimeException {
    static final int UNKNOWN_KEY = 21470;

    private static final int UNKNOWN_SESSION = 21173;
    private static final long serialVersionUID = 1L;

    private final transient Text reason;
    private final int status;
    private final int code;

    public KsefFailure(Text reason) {
        this(reason, 0, 0);
    }

    /** @param status HTTP's, or 0 if no reply came
     * @param code KSeF's own, or 0 */
    KsefFailure(Text reason, int status, int code) {
        super(reason.english());
        this.reason = reason;
        this.status = status;
        this.code = code;
    }

    public Text reason() {
        return reason;
    }

    int status() {
        return status;
    }

    int code() {
        return code;
    }

    public boolean isUnknownSession() {
        return code == UNKNOWN_SESSION;
    }

    /** Whether asking again cannot help. */
    public boolean isFinal() {
        return status == HttpURLConnection.HTTP_BAD_REQUEST || status == HttpURLConnection.HTTP_FORBIDDEN;
    }
}
