package pl.zdroj.usecases.internal;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Hold;
import pl.zdroj.account.HoldReason;
import pl.zdroj.batch.Progress;
import pl.zdroj.intake.Kind;
import pl.zdroj.intake.ManualRows;
import pl.zdroj.intake.internal.Edit;
import pl.zdroj.intake.internal.EverydayEdits;
import pl.zdroj.intake.internal.ImportedFiles;
import pl.zdroj.ledger.RunSummary;
import pl.zdroj.rating.Dossier;
import pl.zdroj.rating.Forecast;
import pl.zdroj.rating.Mandate;
import pl.zdroj.rating.Planner;
import pl.zdroj.rating.Rules;
import pl.zdroj.rating.internal.CorrectionCause;
import pl.zdroj.rating.internal.Selection;
import pl.zdroj.store.Acts;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** Changes to customers and meters. Each is checked as a whole, and either happens or does not. */
public final class Register {
    /** Holds that pass by themselves, or that the change is meant to cause. */
    private static final Set<HoldReason> PASSING =
            Set.of(HoldReason.NEEDS_CORRECTION, HoldReason.BUILDING_WAITING, HoldReason.PAYER_WAITING);

    private final Office office;

    Register(Office office) {
        this.office = office;
    }

    /**
     * @param day the seller's last
     * @param readings see {@link EverydayEdits#changeOfOwner}
     */
    public record Sale(String seller, LocalDate day, Map<String, String> buyer, Map<String, BigDecimal> readings) {}

    /** @param like see {@link EverydayEdits#newCustomer} */
    public Done addCustomer(
            Map<String, String> cells, @Nullable String like, EverydayEdits.@Nullable NewMeter meter, Hand by)
            throws IOException {
        return change("add customer", by, null, edits -> edits.newCustomer(cells, like, meter));
    }

    public Done exchangeMeter(String old, LocalDate day, BigDecimal lastReading, EverydayEdits.NewMeter next, Hand by)
            throws IOException {
        requireNotAhead(day);
        return change("exchange meter", by, null, edits -> edits.meterExchange(old, day, lastReading, next));
    }

    /** Some cells of a row that is there. */
    public Done edit(Kind kind, Map<String, String> cells, Hand by) throws IOException {
        return change("edit " + kind.code(), by, null, edits -> List.of(new Edit(kind, cells, false)));
    }

    /**
     * Records it, and then issues the seller's final bill, after correcting any invoice that reached past the day.
     *
     * @param recorded told before anything is issued
     */
    public void changeOwner(
            Sale sale, Hand by, Progress progress, Consumer<Done> recorded, Consumer<RunSummary> finished)
            throws IOException {
        requireNotAhead(sale.day());
        recorded.accept(change(
                "change of owner",
                by,
                sale.seller(),
                edits -> edits.changeOfOwner(sale.seller(), sale.day(), sale.buyer(), sale.readings())));
        LocalDate today = office.workingDate();
        if (office.turns
                .read(sql -> finalBill(sql, office.rules(sql), sale.seller()))
                .filter(hold -> hold.reason() == HoldReason.NEEDS_CORRECTION)
                .isPresent()) {
            office.runs()
                    .issue(
                            new RunOrder(
                                    new Mandate(
                                            Mandate.Action.CORRECT,
                                            sale.seller(),
                                            null,
                                            Text.of("owner.reason").polish(),
                                            CorrectionCause.LATER),
                                    today,
                                    by),
                            progress,
                            finished);
        }
        office.runs()
                .issue(
                        new RunOrder(Mandate.toBill(new Selection(List.of(), List.of(sale.seller()))), today, by),
                        progress,
                        finished);
    }

    /** The last one that read any file. */
    public Done undoImport(Hand by, boolean dryRun) throws IOException {
        Turns.Query<Text> work = sql -> {
            ImportedFiles imported = ImportedFiles.last(sql).orElseThrow(() -> Refusal.of("undo.nothing"));
            List<Text> rows = new ManualRows(sql, by)
                    .undo(imported, office.settings().inputSource(), dryRun).entrySet().stream()
                            .map(kind -> Text.of(
                                    "place.file",
                                    Text.of("input_kind." + kind.getKey().code()),
                                    kind.getValue()))
                            .toList();
            return Text.of(
                    dryRun ? "undo.preview" : "undo.done",
                    imported.date(),
                    imported.names(),
                    rows.isEmpty() ? 0 : rows,
                    imported.aside(office.job.input()));
        };
        return dryRun ? new Done(office.turns.read(work), List.of()) : office.change(work);
    }

    private void requireNotAhead(LocalDate day) throws IOException {
        if (day.isAfter(office.workingDate())) {
            throw Refusal.of("register.ahead", day);
        }
    }

    /** @param ending the account that must be fit for its final bill */
    private Done change(String what, Hand by, @Nullable String ending, Function<EverydayEdits, List<Edit>> plan)
            throws IOException {
        List<Text> notes = new ArrayList<>();
        Done done = office.change(sql -> {
            Rules rules = office.rules(sql);
            List<Edit> edits = plan.apply(new EverydayEdits(sql, rules));
            List<String> accounts = edits.stream()
                    .flatMap(edit -> Stream.ofNullable(edit.cells().get("account")))
                    .distinct()
                    .toList();
            List<Hold> known = holds(sql, rules, accounts);
            new Acts(sql).perform(by, what, String.join(" ", accounts), () -> {
                notes.addAll(new ManualRows(sql, by).apply(edits));
                List<Text> caused = Stream.concat(
                                holds(sql, rules, accounts).stream().filter(hold -> !known.contains(hold)),
                                Stream.ofNullable(ending).flatMap(seller -> finalBill(sql, rules, seller).stream()))
                        .filter(hold -> !PASSING.contains(hold.reason()))
                        .map(Hold::message)
                        .distinct()
                        .toList();
                if (!caused.isEmpty()) {
                    throw new Refusal(ListUtils.union(List.of(Text.of("register.refused")), caused));
                }
            });
            return Text.join(
                    "\n",
                    ListUtils.union(
                            List.of(Text.of("books.done")),
                            prospects(
                                    sql,
                                    rules,
                                    accounts.stream()
                                            .filter(account -> !account.equals(ending))
                                            .toList())));
        });
        return new Done(done.message(), ListUtils.union(notes, done.warnings()));
    }

    private static List<Hold> holds(Sql sql, Rules rules, List<String> accounts) {
        return new Dossiers(sql)
                .of(accounts).stream()
                        .flatMap(dossier -> Forecast.holds(dossier, rules).stream())
                        .toList();
    }

    private static Optional<Hold> finalBill(Sql sql, Rules rules, String account) {
        return Optional.ofNullable(new Planner(rules, Mandate.toBill(new Selection(List.of(), List.of(account))))
                .plan(new Dossiers(sql).of(List.of(account)).get(0))
                .hold());
    }

    /** So that a clerk sees at once if an account is in the wrong months, or an invoice now needs correcting. */
    private static List<Text> prospects(Sql sql, Rules rules, List<String> accounts) {
        List<Text> prospects = new ArrayList<>();
        for (Dossier dossier : new Dossiers(sql).of(accounts)) {
            Forecast.nextPeriod(dossier, rules)
                    .ifPresent(period -> prospects.add(Text.of("register.next_period", dossier.id(), period.days())));
            Optional.ofNullable(new Planner(rules, Mandate.BILL).plan(dossier).hold())
                    .filter(hold -> hold.reason() == HoldReason.NEEDS_CORRECTION)
                    .ifPresent(hold -> prospects.add(hold.message()));
        }
        return prospects;
    }
}
