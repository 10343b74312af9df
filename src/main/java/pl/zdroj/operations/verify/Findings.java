package pl.zdroj.operations.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.LoggerFactory;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Text;

/** What one verification has found, and repaired. */
final class Findings {
    private static final int TOLD_FOR_EACH_CHECK = 50;

    final boolean repairs;
    private final Verification.Listener listener;
    private final List<Text> first = new ArrayList<>();
    private long ofThisCheck;
    private long ofEarlierChecks;
    private long repaired;

    Findings(boolean repairs, Verification.Listener listener) {
        this.repairs = repairs;
        this.listener = listener;
    }

    /** One that cannot even read its data counts that as a fault, and the others go on. */
    void check(String name, Check check) throws IOException {
        try {
            check.run(this::fault);
        } catch (RuntimeException unreadable) {
            LoggerFactory.getLogger(Findings.class).error("The check of {} stopped", name, unreadable);
            fault(Text.of("verify.unreadable", Causes.of(unreadable)));
        }
        listener.checked(Text.of("verify." + name), ofThisCheck, List.copyOf(first));
        ofEarlierChecks += ofThisCheck;
        ofThisCheck = 0;
        first.clear();
    }

    void fault(Text fault) {
        ofThisCheck++;
        remark(fault);
    }

    /** Something to tell that is no fault. */
    void remark(Text remark) {
        if (first.size() < TOLD_FOR_EACH_CHECK) {
            first.add(remark);
        }
    }

    void noteRepaired(int files) {
        repaired += files;
    }

    /** Of the checks that are over. */
    long faults() {
        return ofEarlierChecks;
    }

    long repaired() {
        return repaired;
    }
}
