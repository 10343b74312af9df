package pl.zdroj.register.history;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessException;
import org.springframework.transaction.TransactionException;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.rating.plan.Planner;

/** A fault of ours in one account's arithmetic holds that account. It must not stop a whole town's billing. */
public final class ProgramFaults {
    private static final Logger LOG = LoggerFactory.getLogger(ProgramFaults.class);

    private ProgramFaults() {}

    /** @param otherwise makes the result out of plans that hold the accounts */
    public static <T> T holding(
            List<AccountData> accounts, Planner planner, Supplier<T> work, Function<List<Plan>, T> otherwise) {
        try {
            return work.get();
        } catch (DataAccessException | TransactionException database) {
            throw database;
        } catch (RuntimeException fault) {
            LOG.error("Account {} could not be worked out", accounts.get(0).id(), fault);
            Hold hold = Hold.of(
                    HoldReason.PROGRAM_FAULT,
                    "hold.program_fault",
                    fault.getClass().getSimpleName());
            return otherwise.apply(
                    accounts.stream().map(data -> planner.parked(data, hold)).toList());
        }
    }

    /** @param accounts one, or all that share a payer */
    public static List<Plan> plans(Planner planner, List<AccountData> accounts) {
        return holding(
                accounts, planner, () -> planner.resolve(accounts).charges().get(), held -> held);
    }
}
