package pl.zdroj.delivery.ksef.client;

import java.net.HttpURLConnection;
import java.util.Set;
import pl.zdroj.platform.text.Text;

/** KSeF could not be reached, or refused a request. */
public final class KsefFailure extends RuntimeException {
    static final int UNKNOWN_KEY = 21470;

    private static final int UNKNOWN_SESSION = 21173;
    private static final int NOT_YET_AVAILABLE = 21165;
    private static final int PAUSED = 21184;

    /** The session is full, unknown, closed or paused. A new one may take the invoice. */
    private static final Set<Integer> SESSION_UNFIT = Set.of(21155, UNKNOWN_SESSION, 21180, PAUSED);

    /** The invoice to be repaired has been accepted after all, or has already been repaired. */
    private static final Set<Integer> NO_REPAIR = Set.of(21166, 21167);

    private static final long serialVersionUID = 1L;

    private final transient Text reason;
    private final int status;
    private final int code;

    public KsefFailure(Text reason) {
        this(reason, 0, 0);
    }

    /**
     * @param status HTTP's, or 0 if no reply came
     * @param code KSeF's own, or 0
     */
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

    public int code() {
        return code;
    }

    public boolean isUnknownSession() {
        return code == UNKNOWN_SESSION;
    }

    /** Whether asking again cannot help. */
    public boolean isFinal() {
        return (status == HttpURLConnection.HTTP_BAD_REQUEST && code != NOT_YET_AVAILABLE && code != PAUSED)
                || status == HttpURLConnection.HTTP_FORBIDDEN;
    }

    public boolean needsNewSession() {
        return SESSION_UNFIT.contains(code);
    }

    /** Whether what was sent is at fault, rather than the session, our rights or KSeF. */
    public boolean isAboutTheRequest() {
        return status == HttpURLConnection.HTTP_BAD_REQUEST && !needsNewSession();
    }

    /** Whether a technical correction was refused because KSeF already holds a sound version of the invoice. */
    public static boolean needsNoRepair(int code) {
        return NO_REPAIR.contains(code);
    }
}
