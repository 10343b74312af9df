package pl.zdroj.invoicing.documents;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Bill;
import pl.zdroj.rating.bill.BilledPeriod;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.bill.Totals;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.rating.request.RunRequest;
import pl.zdroj.register.history.BilledPeriods;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;

/**
 * The invoices that were cancelled by hand and not billed again. The runs that cancelled them or gave them up are the whole record, so
 * those of earlier releases are found too.
 */
public record Cancellations(
        Runs runs, AuditLog auditLog, Documents documents, ContentTables contentTables, BilledPeriods billedPeriods) {
    private static final Set<RunAction> ACTIONS = EnumSet.of(RunAction.CANCEL, RunAction.REBILL, RunAction.GIVE_UP);

    /** One of an account's bills, whatever its revision. */
    private record Place(String account, @Nullable LocalDate start, int extra) {
        static Place of(BilledPeriods.Key key) {
            return new Place(key.account(), key.extra() == 0 ? key.start() : null, key.extra());
        }
    }

    /** The oldest first. */
    public List<Cancellation> all() {
        return of(acts -> true);
    }

    /** Those about which nobody has decided. */
    public List<Cancellation> open() {
        return of(acts -> givingUp(acts).isEmpty());
    }

    public Optional<Cancellation> of(String number) {
        return of(acts -> acts.get(0).request().namedInvoice().equals(Optional.of(number))).stream()
                .findFirst();
    }

    /** @param wanted asked of each invoice's runs */
    private List<Cancellation> of(Predicate<List<Run>> wanted) {
        Map<String, List<Run>> byInvoice = new LinkedHashMap<>();
        runs.withAction(ACTIONS)
                .forEach(run -> byInvoice
                        .computeIfAbsent(run.request().namedInvoice().orElseThrow(), number -> new ArrayList<>())
                        .add(run));
        byInvoice.values().removeIf(wanted.negate());
        if (byInvoice.isEmpty()) {
            return List.of();
        }
        Map<String, String> who =
                byInvoice.values().stream().anyMatch(own -> givingUp(own).isPresent())
                        ? auditLog.lastDoers(RunAction.GIVE_UP.code())
                        : Map.of();
        List<Document> invoices = documents.byNumbers(byInvoice.keySet());
        Map<String, List<BilledPeriod>> bills = billsStillOn(invoices);
        List<Cancellation> found = new ArrayList<>();
        for (Document invoice : invoices) {
            String number = invoice.number().text();
            List<Run> own = requireNonNull(byInvoice.get(number));
            unbilled(invoice, bills.getOrDefault(number, List.of()), own, who.getOrDefault(number, ""))
                    .ifPresent(found::add);
        }
        found.sort(Comparator.comparing(Cancellation::cancelled).thenComparing(Cancellation::number));
        return found;
    }

    /** Whoever has since tried to bill it again has changed their mind. */
    private static Optional<Run> givingUp(List<Run> runs) {
        return runs.stream()
                .filter(run -> run.request().action() != RunAction.CANCEL)
                .reduce((earlier, later) -> later)
                .filter(run -> run.request().action() == RunAction.GIVE_UP);
    }

    private static Optional<Cancellation> unbilled(
            Document invoice, List<BilledPeriod> periods, List<Run> runs, String who) {
        List<Bill> bills = periods.stream()
                .filter(period -> period.state() == BilledPeriod.State.CANCELLED)
                .map(BilledPeriod::bill)
                .filter(bill -> !bill.chargedLines().isEmpty())
                .toList();
        List<Line> lines =
                bills.stream().flatMap(bill -> bill.chargedLines().stream()).toList();
        return bills.stream()
                .map(Bill::period)
                .reduce(DayRange::spanning)
                .map(days -> new Cancellation(
                        invoice.number().text(),
                        invoice.account(),
                        invoice.details().buyer().address().name(),
                        days,
                        runs.get(0).date(),
                        runs.get(0).request().reason(),
                        volume(lines, LineKind.WATER),
                        volume(lines, LineKind.SEWAGE),
                        Totals.of(lines),
                        givingUp(runs)
                                .map(run -> new Cancellation.GivenUp(
                                        run.date(), who, run.request().reason()))
                                .orElse(null)));
    }

    private static Volume volume(List<Line> lines, LineKind kind) {
        return Volume.sum(lines, line -> line.kind() == kind ? new Volume(line.quantity()) : Volume.ZERO);
    }

    /** Whether every bill that it had has gone to another invoice. */
    public boolean isReplaced(Document invoice) {
        return !billsStillOn(List.of(invoice)).containsKey(invoice.number().text());
    }

    /** The invoices' bills as they stand now, by the number of the invoice that each is now on. */
    private Map<String, List<BilledPeriod>> billsStillOn(List<Document> invoices) {
        List<BilledPeriods.Key> keys = contentTables.bills(invoices).stream()
                .flatMap(List::stream)
                .distinct()
                .toList();
        Map<BilledPeriods.Key, Supplier<BilledPeriod>> revisions = billedPeriods.packed(keys);
        Map<Place, BilledPeriods.Key> latest = revisions.keySet().stream()
                .collect(toMap(
                        Place::of,
                        key -> key,
                        BinaryOperator.maxBy(Comparator.comparingInt(BilledPeriods.Key::revision))));
        return latest.values().stream()
                .map(key -> requireNonNull(revisions.get(key)).get())
                .filter(period -> period.invoice() != null)
                .collect(Collectors.groupingBy(
                        period -> requireNonNull(period.invoice()).number()));
    }

    /** Every run that issues documents repeats the open questions. One that gives an invoice up says what that costs. */
    public List<Warning> warningsFor(RunRequest request) {
        if (!request.issuesDocuments()) {
            return List.of();
        }
        Optional<Cancellation> givenUp = request.namedInvoice()
                .filter(number -> request.action() == RunAction.GIVE_UP)
                .flatMap(this::of);
        return Stream.concat(givenUp.stream(), open().stream())
                .map(unbilled -> new Warning(unbilled.account(), unbilled.message()))
                .toList();
    }
}
