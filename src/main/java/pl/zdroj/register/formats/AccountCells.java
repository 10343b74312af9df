package pl.zdroj.register.formats;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.InterestKinds;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.platform.values.Address;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Particulars;

/** The cells of an account that take working out. What follows from other cells is left empty, so that it follows them when they change. */
final class AccountCells {
    private AccountCells() {}

    static @Nullable String street(Account row) {
        Particulars details = row.details();
        return details.house() == null && details.flat() == null
                ? row.buyer().address().street()
                : details.street();
    }

    static @Nullable Integer cycle(Account row) {
        return row.contract().hasPeriods() ? row.contract().cycle() : null;
    }

    static @Nullable String mailName(Account row) {
        Address mailing = row.customer().contact().mailing();
        return mailing == null
                        || (isElsewhere(mailing, row)
                                && mailing.name().equals(row.buyer().premises().name()))
                ? null
                : mailing.name();
    }

    static Function<Account, @Nullable Object> mailing(Function<Address, String> part) {
        return row -> {
            Address mailing = row.customer().contact().mailing();
            return mailing != null && isElsewhere(mailing, row) ? part.apply(mailing) : null;
        };
    }

    private static boolean isElsewhere(Address mailing, Account row) {
        return !mailing.line().equals(row.buyer().premises().line());
    }

    static Function<Account, @Nullable Object> recipient(Function<Address, String> part) {
        return row ->
                row.buyer().recipient() == null ? null : part.apply(row.buyer().premises());
    }

    static @Nullable String recipientNip(Account row) {
        return row.buyer().recipient() == null ? null : row.buyer().recipient().id();
    }

    static @Nullable Boolean business(Account row) {
        boolean follows = row.customer().business() == (row.buyer().nip() != null)
                && (!isLandlord(row) || row.otherColumns().containsKey(InterestKinds.COLUMN));
        return follows ? null : row.customer().business();
    }

    static @Nullable String interest(Account row) {
        String stated = row.otherColumns().get(InterestKinds.COLUMN);
        boolean follows = isLandlord(row)
                && business(row) == null
                && InterestRate.InterestType.CIVIL.code().equals(stated);
        return follows ? null : stated;
    }

    private static boolean isLandlord(Account row) {
        return row.buyer().nip() != null && row.supply().isHousehold();
    }
}
