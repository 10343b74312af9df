package pl.zdroj.rating.plan;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.AccountRows;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.CarryOver;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.InvoiceTerms;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.rating.bill.OldLine;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.metering.Usage;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.schedule.OldEstimate;

/** Corrects an invoice of the previous system. The first time, the invoice itself is kept as an extra bill, with no document. */
final class OldInvoiceCorrection {
    private OldInvoiceCorrection() {}

    static AccountPeriods of(AccountData data, Amendment.OldQuantities request) {
        Optional<OldInvoice> named = data.charges().oldInvoices().get().stream()
                .filter(invoice -> invoice.number().equals(request.invoice()))
                .findFirst();
        Optional<Text> objection = named.flatMap(invoice -> OldEstimate.objection(data, invoice, request.quantities()));
        return new AccountPeriods(
                data,
                named.filter(invoice -> objection.isEmpty())
                        .map(invoice -> of(data, invoice, request))
                        .orElse(List.of()),
                data.past().carryOver(),
                objection.map(why -> new Warning(data.id(), why)).stream().toList());
    }

    private static List<Change> of(AccountData data, OldInvoice invoice, Amendment.OldQuantities request) {
        List<BilledPeriod> extras = data.charges().extraBills().get();
        Optional<BilledPeriod> kept = extras.stream()
                .filter(extra -> extra.bill().terms().old()
                        && requireNonNull(extra.invoice()).number().equals(invoice.number()))
                .findFirst();
        BilledPeriod before = kept.orElseGet(() -> asIssued(data, invoice, extras.size() + 1));
        Map<Integer, BigDecimal> quantities = new HashMap<>();
        for (OldLine line : invoice.lines()) {
            before.bill().lines().stream()
                    .filter(billed ->
                            requireNonNull(billed.item()).charge().equals(OldLine.key(line.number(), line.position())))
                    .forEach(billed -> quantities.put(line.position(), billed.quantity()));
        }
        request.quantities().forEach((position, quantity) -> quantities.put(Integer.valueOf(position), quantity));
        Bill right = bill(
                before.bill().account(),
                invoice,
                quantities,
                requireNonNull(before.bill().extra()));
        Change correction = new Change(
                before, new BilledPeriod(right, BilledPeriod.State.BILLED, before.invoice()), request.reason());
        if (!correction.needsCorrection()) {
            return List.of();
        }
        return kept.isPresent() ? List.of(correction) : List.of(new Change(null, before, null), correction);
    }

    private static BilledPeriod asIssued(AccountData data, OldInvoice invoice, int extra) {
        Account row = new AccountRows(data.rows()).on(invoice.period().last());
        return new BilledPeriod(
                bill(row, invoice, Map.of(), extra),
                BilledPeriod.State.BILLED,
                new BilledPeriod.Invoice(
                        invoice.number(),
                        invoice.issued(),
                        row.buyer(),
                        invoice.ksefNumber().isPresent()));
    }

    private static Bill bill(Account row, OldInvoice invoice, Map<Integer, BigDecimal> quantities, int extra) {
        return new Bill(
                row,
                invoice.period(),
                List.of(),
                Usage.NONE,
                List.of(),
                invoice.asLines(quantities),
                CarryOver.NEW,
                new InvoiceTerms(null, false, true),
                extra,
                null,
                null);
    }
}
