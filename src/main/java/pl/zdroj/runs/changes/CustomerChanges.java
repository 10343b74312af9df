package pl.zdroj.runs.changes;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Progress;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.register.edits.Edit;
import pl.zdroj.register.edits.EverydayEdits;
import pl.zdroj.register.edits.LastReading;
import pl.zdroj.register.edits.RegisterChange;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.history.AccountDataLoader;
import pl.zdroj.register.history.RulesInForce;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.BillingRuns;
import pl.zdroj.runs.jobs.RunOrder;

/** Changes to customers and meters. Each is checked as a whole, and either happens or does not. */
public record CustomerChanges(
        AccountDataLoader loader,
        Books books,
        WorkingDate workingDate,
        RulesInForce rulesInForce,
        RegisterChange registerChange,
        NameChanges nameChanges,
        BillingRuns billingRuns) {

    /**
     * @param day the seller's last
     * @param readings see {@link EverydayEdits#changeOfOwner}
     */
    public record Sale(String seller, LocalDate day, Map<String, String> buyer, Map<String, BigDecimal> readings) {}

    /** @param like see {@link EverydayEdits#newCustomer} */
    public Proposal addCustomer(
            Map<String, String> cells, @Nullable String like, EverydayEdits.@Nullable NewMeter meter) {
        return change("add customer", edits -> edits.newCustomer(cells, like, meter));
    }

    public Proposal exchangeMeter(String old, LocalDate day, LastReading lastReading, EverydayEdits.NewMeter next) {
        requireNotAhead(day);
        return change("exchange meter", edits -> edits.meterExchange(old, day, lastReading, next));
    }

    /** Some cells of a row that is there. */
    public Proposal edit(InputKind kind, Map<String, String> cells) {
        return change("edit " + kind.code(), edits -> List.of(new Edit(kind, cells, false)));
    }

    /** It issues nothing. */
    public Proposal recordSale(Sale sale) {
        requireNotAhead(sale.day());
        return books.propose(by -> nameChanges.recordSale(sale, by));
    }

    /** Says that the other name on an account is the same customer's. */
    public Proposal confirmNewName(String account) {
        return books.propose(by -> nameChanges.confirmNewName(account, by));
    }

    /** Whoever holds the account by having been put on it, or on its payer. */
    public Optional<Newcomer> newcomer(String account) {
        return Newcomer.on(loader.of(List.of(account)).get(0), rulesInForce.today())
                .or(() -> nameChanges.newcomer(account));
    }

    /**
     * Records it, and then issues the seller's final bill, after correcting any invoice that reached past the day.
     *
     * @param recorded told before anything is issued
     */
    public void changeOwner(
            Sale sale,
            ChangeAuthor by,
            Progress progress,
            Consumer<ChangeResult> recorded,
            Consumer<RunSummary> finished)
            throws IOException {
        recorded.accept(recordSale(sale).carryOut(by));
        LocalDate today = workingDate.get();
        if (registerChange
                .finalBill(rulesInForce.today(), sale.seller())
                .filter(hold -> hold.reason() == HoldReason.NEEDS_CORRECTION)
                .isPresent()) {
            billingRuns.issue(
                    new RunOrder(
                            RunRequest.Correction.of(
                                    sale.seller(), Text.of("owner.reason").polish(), CorrectionCause.LATER),
                            today,
                            by),
                    progress,
                    finished);
        }
        billingRuns.issue(
                new RunOrder(RunRequest.Billing.of(List.of(), List.of(sale.seller())), today, by), progress, finished);
    }

    private void requireNotAhead(LocalDate day) {
        if (day.isAfter(workingDate.get())) {
            throw Refusal.of("register.ahead", day);
        }
    }

    private Proposal change(String what, Function<EverydayEdits, List<Edit>> plan) {
        return books.propose(by -> registerChange.make(by, what, null, plan));
    }
}
