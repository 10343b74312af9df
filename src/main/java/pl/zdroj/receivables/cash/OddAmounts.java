package pl.zdroj.receivables.cash;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.zdroj.ledger.journal.AccountBooks;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Debt;
import pl.zdroj.ledger.model.LikelyAmounts;
import pl.zdroj.ledger.model.Settlement;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.register.store.InputRows;
import pl.zdroj.register.store.InputTable;

/** The questions that a cashier is asked before receipts become final. */
public record OddAmounts(InputRows inputRows, AccountBooks accountBooks) {
    List<Text> among(List<Voucher> fresh) {
        List<Voucher> receipts = fresh.stream()
                .filter(voucher -> voucher.cancels() == null && voucher.amount().signum() > 0)
                .toList();
        Map<String, List<Account>> rows = inputRows.values(
                InputTable.ACCOUNTS,
                receipts.stream().map(Voucher::account).distinct().toList());
        Function<String, AccountBook> books = accountBooks.of(rows.values().stream()
                .flatMap(List::stream)
                .flatMap(row -> Stream.concat(
                        Stream.of(row.id()), Stream.ofNullable(row.arranged().payer())))
                .distinct()
                .toList());
        List<Text> questions = new ArrayList<>();
        for (Voucher receipt : receipts) {
            List<Account> own = rows.get(receipt.account());
            if (own == null) {
                if (!LikelyAmounts.isTopUp(receipt.amount())) {
                    questions.add(Text.of("amount.odd_top_up", receipt.amount()));
                }
                continue;
            }
            Function<String, Settlement> before =
                    account -> books.apply(account).before(receipt.entry()).settledOn(Days.NEVER);
            Settlement debts = before.apply(receipt.account());
            // What is paid beyond an account's own debts goes on to its payer.
            String payer = new AccountRows(own).on(receipt.paid()).arranged().payer();
            if (payer != null && receipt.amount().compareTo(owed(debts)) > 0) {
                debts = before.apply(payer);
            }
            if (!LikelyAmounts.isPayment(receipt.amount(), debts)) {
                questions.add(Text.of("amount.odd_payment", receipt.account(), receipt.amount(), owed(debts)));
            }
        }
        return questions;
    }

    private static Money owed(Settlement settlement) {
        return Money.sum(settlement.debts(), Debt::open);
    }
}
