package pl.zdroj.invoicing.posting;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.LedgerRole;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.StoredAs;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Change;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.plan.Addressees;
import pl.zdroj.rating.plan.Plan;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.tariffs.model.Delivery;

/**
 * A plan made ready to post. All that needs no number is done here, in the rating step, which runs on many threads or
 * machines; the posting step, which cannot, never has to unpack a bill.
 *
 * @param state where the account stands once it is posted
 */
@StoredAs("state revisions hold warnings effects")
public record Draft(
        AccountStates.State state,
        List<Revision> revisions,
        @Nullable Hold hold,
        List<Warning> warnings,
        DraftEffects effects) {

    /** @param paper none if the revision needs no document */
    @StoredAs("period paper")
    public record Revision(
            BilledPeriods.Packed period, @Nullable Paper paper) {}

    /** One bill's share of a document, with the buyer that the document will have. */
    @StoredAs("buyer contact days business ksef minPaymentDays revenue vat reason previousGross charges")
    public record Paper(
            Buyer buyer,
            Contact contact,
            DayRange days,
            boolean business,
            boolean ksef,
            int minPaymentDays,
            Map<LedgerRole, Money> revenue,
            Money vat,
            @Nullable String reason,
            @Nullable Money previousGross,
            DraftCharges charges) {}

    public static Draft of(Plan plan) {
        List<Revision> revisions = new ArrayList<>();
        Money previousGross = plan.previousGross();
        for (Change change : plan.changes()) {
            Paper paper = null;
            if (change.needsInvoice()) {
                paper = invoice(
                        change,
                        plan.addressees(),
                        change.before() == null && change.isOfAPeriod() ? previousGross : null);
            } else if (change.needsCorrection()) {
                paper = correction(change, plan.addressees());
            }
            revisions.add(new Revision(BilledPeriods.Packed.of(change), paper));
            previousGross = change.isOfAPeriod() ? change.after().totals().gross() : previousGross;
        }
        return new Draft(
                new AccountStates.State(
                        plan.account(),
                        plan.dueOn(),
                        plan.lastPeriod(),
                        plan.dataUsedTo(),
                        plan.staleSince(),
                        plan.aim()),
                revisions,
                plan.hold(),
                plan.warnings(),
                DraftEffects.of(plan, List.of(plan.account())));
    }

    String account() {
        return state.account();
    }

    public Plans.Entry stored() {
        return new Plans.Entry(
                account(),
                revisions.stream().filter(revision -> revision.paper() != null).count(),
                Json.write(this));
    }

    private static Paper invoice(Change change, Addressees addressees, @Nullable Money previousGross) {
        Bill bill = change.after().bill();
        Account account = bill.buyer();
        Contact contact = addressees.contactOf(account.buyer(), account);
        return new Paper(
                account.buyer(),
                deliverable(contact, bill),
                bill.period(),
                account.customer().business(),
                (account.customer().business() || contact.delivery() == Delivery.KSEF)
                        && !bill.terms().note(),
                bill.minPaymentDays(),
                revenue(change),
                change.totals().vat(),
                null,
                previousGross,
                DraftCharges.of(change));
    }

    private static Paper correction(Change change, Addressees addressees) {
        BilledPeriod.Invoice invoice = requireNonNull(change.after().invoice());
        Bill bill = change.after().bill();
        Contact contact = addressees.contactOf(invoice.buyer(), bill.buyer());
        boolean ksef = !bill.terms().note()
                && (invoice.ksef() || bill.buyer().customer().business() || contact.delivery() == Delivery.KSEF);
        return new Paper(
                invoice.buyer(),
                deliverable(contact, bill),
                bill.period(),
                bill.buyer().customer().business(),
                ksef,
                bill.minPaymentDays(),
                revenue(change),
                change.totals().vat(),
                change.reason(),
                null,
                DraftCharges.of(change));
    }

    /** KSeF takes no internal note. */
    private static Contact deliverable(Contact contact, Bill bill) {
        return bill.terms().note() && contact.delivery() == Delivery.KSEF
                ? new Contact(
                        contact.email() == null ? Delivery.PAPER : Delivery.EMAIL, contact.email(), contact.mailing())
                : contact;
    }

    private static Map<LedgerRole, Money> revenue(Change change) {
        Map<LedgerRole, Money> revenue = new EnumMap<>(LedgerRole.class);
        change.lines().forEach(line -> revenue.merge(Revenue.roleOf(line.kind()), line.net(), Money::plus));
        return revenue;
    }
}
