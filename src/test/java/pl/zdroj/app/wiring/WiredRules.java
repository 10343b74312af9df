package pl.zdroj.app.wiring;

import pl.zdroj.delivery.files.DocumentFiles;
import pl.zdroj.platform.db.Database;
import pl.zdroj.receivables.matching.PaymentMatcher;

/** Rules that no page or command names, for the tests that try them on many cases. */
public final class WiredRules {
    private WiredRules() {}

    public static PaymentMatcher paymentMatcher(Wiring wiring) {
        return wiring.receivables().matching.paymentMatcher();
    }

    public static DocumentFiles documentFiles(Wiring wiring, Database open) {
        return wiring.on(open).delivery().documentFiles();
    }
}
