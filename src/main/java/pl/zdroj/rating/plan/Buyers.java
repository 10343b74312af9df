package pl.zdroj.rating.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.InvoiceTerms;
import pl.zdroj.rating.bill.OfficeRules;

/** Who gets the document for an account's bill, and whether it is an internal note. */
record Buyers(AccountData data, OfficeRules office) {
    /** The payer on whose one document the row's bills go. A payer's own do too. */
    Optional<String> payerOf(Account row) {
        return Optional.ofNullable(row.arranged().payer())
                .or(() -> Optional.of(data.id()).filter(id -> data.ties().isPayer()));
    }

    /** @param row the account's on the bill's last day */
    Outcome<InvoiceTerms> terms(Account row, LocalDate lastDay) {
        return buyer(row, rows -> rows.on(lastDay))
                .map(buyer -> new InvoiceTerms(payerOf(row).isPresent() ? buyer : null, isInternal(buyer)));
    }

    /** For computing a bill again. Its terms stand unless the data that decides them has changed. */
    Outcome<InvoiceTerms> termsAgain(Account row, LocalDate lastDay, Bill issued) {
        Account billed = issued.buyer();
        boolean samePayer = requireNonNullElse(row.arranged().payer(), row.id()).equals(billed.id());
        if (!samePayer) {
            return terms(row, lastDay);
        }
        return buyer(row, rows -> rows.forRecomputing(billed, lastDay)).map(buyer -> {
            boolean decidedAlike = Objects.equals(
                            buyer.arranged().internal(), billed.arranged().internal())
                    && Objects.equals(buyer.buyer().nip(), billed.buyer().nip());
            return decidedAlike || isInternal(buyer) == issued.terms().note()
                    ? issued.terms()
                    : new InvoiceTerms(issued.terms().payer() == null ? null : buyer, isInternal(buyer));
        });
    }

    /** The rows of a bill's buyer as they are today; none if it is a payer who has none. */
    Optional<AccountRows> rowsOf(String buyer) {
        return Optional.of(
                        buyer.equals(data.id())
                                ? data.rows()
                                : data.ties().payers().getOrDefault(buyer, List.of()))
                .filter(rows -> !rows.isEmpty())
                .map(AccountRows::new);
    }

    private Outcome<Account> buyer(Account row, Function<AccountRows, Account> payersRow) {
        String payer = row.arranged().payer();
        if (payer == null) {
            return Outcome.of(row);
        }
        Optional<Account> buyer = rowsOf(payer).map(payersRow);
        String next = buyer.map(found -> found.arranged().payer()).orElse(null);
        if (next != null) {
            return Outcome.held(HoldReason.BAD_ROW, "hold.payer_has_payer", payer, next);
        }
        return buyer.map(Outcome::of).orElseGet(() -> Outcome.held(HoldReason.BAD_ROW, "hold.unknown_payer", payer));
    }

    private boolean isInternal(Account buyer) {
        return requireNonNullElse(
                buyer.arranged().internal(),
                office.sellerNip().equals(buyer.buyer().nip()));
    }
}
