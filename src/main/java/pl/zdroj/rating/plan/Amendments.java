package pl.zdroj.rating.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.rating.request.RunAction;

/** The corrections that no calculation asks for: a buyer's data, a cancellation, a new invoice in place of one. */
final class Amendments {
    private Amendments() {}

    static AccountPeriods of(AccountData data, Rules rules, Amendment request) {
        if (request instanceof Amendment.OldQuantities old) {
            return OldInvoiceCorrection.of(data, old);
        }
        Buyers buyers = new Buyers(data, rules.office());
        List<Change> changes = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        for (BilledPeriod period : named(data, request)) {
            BilledPeriod.Invoice invoice = requireNonNull(period.invoice());
            Bill bill = period.bill();
            Account today = buyers.rowsOf(bill.buyer().id())
                    .map(rows -> rows.on(bill.period().last()))
                    .orElse(bill.buyer());
            if (request instanceof Amendment.Cancelling) {
                changes.addAll(cancelled(period, today, request));
            } else if (period.state() == BilledPeriod.State.BILLED
                    && !today.buyer().equals(invoice.buyer())) {
                if (taxIds(today.buyer()).equals(taxIds(invoice.buyer()))) {
                    BilledPeriod.Invoice readdressed =
                            new BilledPeriod.Invoice(invoice.number(), invoice.issued(), today.buyer(), invoice.ksef());
                    changes.add(new Change(period, period.invoicedAs(readdressed), request.reason()));
                } else {
                    warnings.add(new Warning(data.id(), Text.of("warning.nip_differs", invoice.number())));
                }
            }
        }
        return new AccountPeriods(data, changes, data.past().carryOver(), warnings);
    }

    /** Its bills on the invoice that the request names, or else on any invoice of the buyer that it names. */
    private static List<BilledPeriod> named(AccountData data, Amendment request) {
        return Stream.concat(data.past().endingFrom(Days.ALWAYS).stream(), data.charges().extraBills().get().stream())
                .filter(period -> period.invoice() != null
                        && (request.invoice() == null
                                ? request.covers(period.bill().buyer().id())
                                : period.invoice().number().equals(request.invoice())))
                .toList();
    }

    /** KSeF shows an invoice to those whose ids it bears, so a new one would see only an empty correction. */
    private static List<String> taxIds(Buyer buyer) {
        Buyer.Recipient unit = buyer.recipient();
        return List.of(requireNonNullElse(buyer.nip(), ""), unit == null ? "" : requireNonNullElse(unit.id(), ""));
    }

    private static List<Change> cancelled(BilledPeriod period, Account today, Amendment request) {
        List<Change> changes = new ArrayList<>();
        BilledPeriod cancelled = period.in(BilledPeriod.State.CANCELLED);
        if (period.state() == BilledPeriod.State.BILLED) {
            changes.add(new Change(period, cancelled, request.reason()));
        }
        if (request.action() == RunAction.REISSUE) {
            BilledPeriod anew = new BilledPeriod(period.bill().addressedAs(today), BilledPeriod.State.BILLED, null);
            changes.add(new Change(cancelled, anew, request.reason()));
        }
        return changes;
    }
}
