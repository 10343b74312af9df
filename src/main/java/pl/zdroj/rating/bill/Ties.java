package pl.zdroj.rating.bill;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import pl.zdroj.rating.account.Account;

/**
 * How an account is bound up with others.
 *
 * @param payers the rows of each account that it names as its payer, or has named
 * @param isPayer whether any account names it
 * @param doubledDays where its meters' rows, with other accounts', would not bill each litre once
 * @param unknownBuildings ids that are named as a building, and are no accounts, not even in a rejected row
 * @param longBeforeOthers whether, with a first day long past, it would be alone in being billed so far back
 * @param followsAnother whether one of its meters measured for another account before this one began
 * @param firstRow the first of its rows to have been overwritten, as it was
 */
public record Ties(
        Map<String, List<Account>> payers,
        boolean isPayer,
        List<DoubledDays> doubledDays,
        Set<String> unknownBuildings,
        Predicate<LocalDate> longBeforeOthers,
        boolean followsAnother,
        Supplier<Optional<Account>> firstRow) {
    public static final Ties NONE =
            new Ties(Map.of(), false, List.of(), Set.of(), day -> false, false, Optional::empty);
}
