package pl.zdroj.register.history;

import java.time.LocalDate;
import pl.zdroj.rating.bill.Rules;

/** What accounts are billed by. Part of it is among the settings of documents, which the register does not know. */
public interface RulesInForce {
    /** By the job file and the tariffs as they are now. */
    Rules today();

    /** By the last run's settings and tariffs, and the data as it is now. */
    Rules after(Run last, LocalDate date);
}
