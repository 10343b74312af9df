package pl.zdroj.rating.plan;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.AccountData;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.InvoiceTerms;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.schedule.BillingSchedule;

/**
 * What the accounts that share a document decide together.
 *
 * @param approved the accounts whose corrections are approved because they share an invoice with one whose are
 * @param waiting the payers whose accounts are not billed today, each with the hold that they get
 * @param heldThemselves the accounts that keep a hold of their own instead
 */
record JointDecisions(Set<String> approved, Map<String, Hold> waiting, Set<String> heldThemselves) {
    static final JointDecisions NONE = new JointDecisions(Set.of(), Map.of(), Set.of());

    /** How long a payer's invoice waits for an account that is held. */
    private static final int WAITING_DAYS = 10;

    Optional<Hold> holdFor(InvoiceTerms terms) {
        return Optional.ofNullable(terms.payerId()).map(waiting::get);
    }

    /** With whatever follows from the results that these decisions gave. */
    JointDecisions after(List<AccountCalculation.Result> results, Rules rules, RunRequest request) {
        return request instanceof RunRequest.Billing
                ? withWaiting(results, rules, request)
                : withApproved(results, request);
    }

    private JointDecisions withWaiting(List<AccountCalculation.Result> results, Rules rules, RunRequest request) {
        Map<String, Hold> payers = new HashMap<>(waiting);
        Set<String> held = new HashSet<>(heldThemselves);
        for (AccountCalculation.Result result : results) {
            AccountData data = result.planned().data();
            if (result.hold() != null
                    && result.hold().reason() != HoldReason.PAYER_WAITING
                    && !result.planned().billsANewPeriod()) {
                held.add(data.id());
                new BillingSchedule(data, rules, request)
                        .due(data.past().carryOver())
                        .filter(period ->
                                Days.between(period.lastDay(), rules.today().date()) <= WAITING_DAYS)
                        .ifPresent(period -> new Buyers(data, rules.office())
                                .payerOf(period.account())
                                .ifPresent(payer -> payers.putIfAbsent(
                                        payer,
                                        Hold.of(
                                                HoldReason.PAYER_WAITING,
                                                "hold.payer_waiting",
                                                payer,
                                                data.id(),
                                                period.lastDay().plusDays(WAITING_DAYS + 1L)))));
            }
        }
        return payers.equals(waiting) ? this : new JointDecisions(approved, payers, held);
    }

    /** A correction covers its whole invoice, and naming a payer names all that it pays for. */
    private JointDecisions withApproved(List<AccountCalculation.Result> results, RunRequest request) {
        Set<String> invoices = results.stream()
                .flatMap(result -> invoicesCorrectedBy(result.planned()))
                .collect(toSet());
        Set<String> accounts = new HashSet<>(approved);
        for (AccountCalculation.Result result : results) {
            AccountPeriods byData = result.byTodaysData();
            if (result.hold() != null
                    && (invoicesCorrectedBy(byData).anyMatch(invoices::contains)
                            || byData.differences().stream()
                                    .anyMatch(change -> request.covers(
                                            change.after().bill().buyer().id())))) {
                accounts.add(byData.data().id());
            }
        }
        return accounts.equals(approved) ? this : new JointDecisions(accounts, waiting, heldThemselves);
    }

    private static Stream<String> invoicesCorrectedBy(AccountPeriods periods) {
        return periods.differences().stream()
                .flatMap(change -> Stream.ofNullable(change.after().invoice()))
                .map(BilledPeriod.Invoice::number);
    }
}
