package pl.zdroj.ledger.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.values.Money;

/** Tells an amount that somebody may have meant from one that is likelier a slip of the hand. */
public final class LikelyAmounts {
    /** Nothing larger is taken at the desk, or charged as costs. */
    private static final Money MOST = zloty(1_000_000);

    private static final Money ANYBODYS_PREPAYMENT = zloty(2000);
    private static final Money USUAL_TOP_UP = zloty(10_000);
    private static final Money USUAL_COSTS = zloty(1000);
    private static final int BILLS_A_YEAR = 12;
    private static final long ROUND_GROSZE = 5000;

    private LikelyAmounts() {}

    /** For an amount that nothing in the books limits. */
    public static Money requirePossible(Money amount) {
        if (amount.signum() <= 0) {
            throw Refusal.of("amount.not_positive");
        } else if (amount.compareTo(MOST) > 0) {
            throw Refusal.of("amount.too_large", amount, MOST);
        }
        return amount;
    }

    /** What is owed and up to a year's bills more, unless it is a debt with its decimal mark misplaced. */
    public static boolean isPayment(Money amount, Settlement before) {
        List<Debt> debts = before.debts();
        Money owed = Money.sum(debts, Debt::open);
        List<Debt> latest = debts.subList(Math.max(0, debts.size() - BILLS_A_YEAR), debts.size());
        Money largest = latest.stream().map(Debt::amount).max(Money::compareTo).orElse(Money.ZERO);
        Money ahead = amount.minus(owed);
        boolean misplaced = amount.grosze() % ROUND_GROSZE != 0
                && Stream.concat(Stream.of(owed), latest.stream().map(Debt::open))
                        .anyMatch(debt -> amount.equals(times(debt, 100))
                                || (debt.grosze() % 100 != 0 && amount.equals(times(debt, 10))));
        return ahead.signum() <= 0
                || (!misplaced
                        && (ahead.compareTo(ANYBODYS_PREPAYMENT) <= 0
                                || ahead.compareTo(times(largest, BILLS_A_YEAR)) <= 0));
    }

    public static boolean isTopUp(Money amount) {
        return amount.compareTo(USUAL_TOP_UP) <= 0;
    }

    public static boolean areCosts(Money amount, Money owed) {
        return amount.compareTo(USUAL_COSTS) <= 0 || amount.compareTo(owed) <= 0;
    }

    private static Money times(Money amount, int factor) {
        return new Money(amount.zloty().multiply(BigDecimal.valueOf(factor)));
    }

    private static Money zloty(int whole) {
        return new Money(BigDecimal.valueOf(whole));
    }
}
