package pl.zdroj.receivables.payments;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.ledger.journal.Journal;
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.WorkingDays;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.receivables.payments.Payments.Booked;
import pl.zdroj.receivables.payments.Payments.State;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.Warnings;

/** Puts each payment where it belongs, unless it repeats another. New ones and those that are tried again pass the same test. */
final class Arrivals {
    private final Sql sql;
    private final Run run;
    private final DocumentSettings issuer;
    private final UnaryOperator<LocalDate> openDay;
    private final Payments payments;
    private final NearbyPayments nearby;
    private final DaySums sums;
    private final Repeats repeats;

    Arrivals(Sql sql, Run run, DocumentSettings issuer, UnaryOperator<LocalDate> openDay) {
        this.sql = sql;
        this.run = run;
        this.issuer = issuer;
        this.openDay = openDay;
        this.payments = new Payments(sql);
        this.nearby = new NearbyPayments(payments);
        this.sums = new DaySums(payments);
        this.repeats = new Repeats(nearby, sums, new AccountLinks(sql));
    }

    /** One that has just come is as one whose suspicion is yet to be tried. */
    static Booked fresh(String id, Payment payment) {
        return new Booked(id, payment, State.SUSPECTED, "", 0, Text.plain(""), Allotment.NONE);
    }

    /**
     * On the day that it was booked, if that is open. Its replacement is booked on its own day too, and the two must not both count meanwhile.
     *
     * @param undone whether the import that brought it has been undone, and not the row declared void
     */
    void withdraw(String id, boolean undone) {
        LocalDate booked = new Journal(sql)
                .byId(payments.get(id).entry())
                .map(posted -> posted.entry().booked())
                .orElse(run.date());
        moves(booked, Text.of("match.withdrawn")).withdraw(id, undone);
        nearby.forget();
        sums.forget();
    }

    /** Of rows that have nothing in the books. */
    void admit(List<Booked> page) {
        if (page.isEmpty()) {
            return;
        }
        Matching matching = matching(page);
        noteTotals(page);
        receive(page.stream().filter(row -> !row.payment().isDebit()).toList(), matching);
        page.stream().filter(row -> row.payment().isDebit()).forEach(row -> debit(row, matching.of(row.payment())));
    }

    /**
     * New payments may complete the parts of a total that a clerk has already placed. The parts say whose the money is, so the total
     * waits again. A sum that is stored has been asked about.
     */
    void recallTotalsOf(List<Booked> parts) {
        List<Booked> placed = parts.stream()
                .map(part -> part.payment().date())
                .distinct()
                .flatMap(day ->
                        day.datesUntil(WorkingDays.onOrAfter(day.plusDays(1)).plusDays(1)))
                .distinct()
                .flatMap(day -> payments.inHandOn(day).stream())
                .filter(Repeats::isCounted)
                .toList();
        if (placed.isEmpty()) {
            return;
        }
        sums.forget();
        Matching matching = matching(placed);
        for (Booked row : placed) {
            sums.equalTo(row.payment())
                    .filter(sum -> !sums.isKept(sum))
                    .flatMap(sum -> repeats.asSum(row, matching.of(row.payment())))
                    .ifPresent(total -> moves(row.payment().date()).setAside(row, total));
        }
        nearby.forget();
        sums.forget();
    }

    /**
     * Tries those that wait against what has come since. Either may turn out to be a repeat, or to be none.
     *
     * @param assigning whether those that have found their customer since go to them
     */
    void tryAgain(boolean assigning) {
        nearby.forget();
        sums.forget();
        for (List<Booked> page : payments.pagesIn(State.UNMATCHED)) {
            Matching matching = matching(page);
            sql.inTransaction(() -> page.forEach(row -> retry(row, matching.of(row.payment()), assigning)));
        }
        nearby.forget();
        for (List<Booked> page : payments.pagesIn(State.SUSPECTED)) {
            sql.inTransaction(() -> admit(
                    page.stream().filter(row -> row.original().isPresent()).toList()));
        }
        nearby.forget();
        sums.forget();
    }

    private Matching matching(List<Booked> page) {
        List<Payment> contents = page.stream().map(Booked::payment).toList();
        Matching matching = new Matching(sql, issuer.accountPrefix(), contents);
        repeats.expect(contents, matching);
        return matching;
    }

    private void noteTotals(List<Booked> page) {
        Map<String, Payment> totals = new TreeMap<>();
        page.forEach(row -> totals.putAll(row.payment().totals()));
        payments.of(totals.keySet()).values().stream()
                .filter(known -> known.state() == State.TOTAL)
                .forEach(known -> totals.remove(known.id()));
        List<Booked> fresh = totals.entrySet().stream()
                .map(total -> new Booked(
                        total.getKey(), total.getValue(), State.TOTAL, "", 0, Text.plain(""), Allotment.NONE))
                .toList();
        payments.save(fresh);
        fresh.forEach(nearby::note);
    }

    private void retry(Booked row, Matching.Match match, boolean assigning) {
        Debits.Meaning meaning = row.payment().isDebit() ? new Debits(sql).of(row.payment(), match) : null;
        Optional<Booked> repeat = asRepeat(row, match, meaning != null && meaning.isPaired())
                // Only new payments can make up a sum, and a run that has none need not read whole days.
                .or(() -> assigning ? Optional.empty() : repeats.asSum(row, match));
        if (repeat.isPresent()) {
            nearby.note(moves(row.payment().date()).setAside(row, repeat.get()));
        } else if (assigning && meaning != null) {
            nearby.note(pair(row, meaning, run.date()));
        } else if (assigning && doubt(row.payment(), match).isEmpty()) {
            nearby.note(moves(run.date()).allot(row, match));
        }
    }

    private Optional<Booked> asRepeat(Booked row, Matching.Match match, boolean paired) {
        boolean placed = row.payment().isDebit() ? paired : !(match instanceof Matching.Unknown);
        return repeats.asRepeat(row, match, placed ? Repeats.Worth.PLACED : Repeats.Worth.UNPLACED);
    }

    private void receive(List<Booked> credits, Matching matching) {
        List<Booked> repeated = new ArrayList<>();
        List<Booked> own = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (Booked row : credits) {
            Matching.Match match = matching.of(row.payment());
            Booked placed = asRepeat(row, match, false)
                    .or(() -> repeats.asSum(row, match))
                    .orElseGet(() -> place(row, match));
            nearby.note(placed);
            if (!placed.state().isCountedElsewhere()) {
                own.add(placed);
                entries.add(entries(row).received(placed.state() == State.MATCHED ? (Matching.Found) match : null));
            } else if (!placed.equals(row)) {
                repeated.add(placed);
            }
        }
        long first = new Journal(sql).add(entries);
        payments.save(repeated);
        List<Booked> entered = IntStream.range(0, own.size())
                .mapToObj(i -> own.get(i).by(first + i))
                .toList();
        payments.save(entered);
        entered.stream()
                .filter(row -> row.state() == State.UNMATCHED && !row.account().isEmpty())
                .forEach(
                        split -> nearby.note(moves(split.payment().date()).allot(split, matching.of(split.payment()))));
    }

    /** One that is to be split passes through suspense. */
    private static Booked place(Booked row, Matching.Match match) {
        State waiting = match instanceof Matching.Unknown ? State.UNMATCHED : State.DOUBTFUL;
        State placed = match instanceof Matching.Found ? State.MATCHED : State.UNMATCHED;
        return doubt(row.payment(), match)
                .map(why -> row.moved(waiting, "", 0, why))
                .orElseGet(() -> row.moved(placed, match.suspects().get(0), 0, Text.plain("")));
    }

    /** Why it cannot simply go to the customers that it names. */
    static Optional<Text> doubt(Payment payment, Matching.Match match) {
        if (match instanceof Matching.Unknown unknown) {
            return Optional.of(unknown.why());
        }
        String account = match.suspects().get(0);
        if (payment.amount().signum() < 0) {
            return Optional.of(Text.of("match.negative", account));
        }
        return Titles.splitVat(payment.title())
                .filter(payment.amount()::equals)
                .map(vat -> Text.of("match.split_vat", account));
    }

    private void debit(Booked row, Matching.Match match) {
        Debits.Meaning meaning = new Debits(sql).of(row.payment(), match);
        Booked unrelated = row.moved(State.UNRELATED, "", 0, Text.of("match.unrelated"));
        // A bank's fee makes no entry however often it is listed, so nobody is asked about it.
        Optional<Booked> repeat = meaning instanceof Debits.Unrelated
                ? repeats.asRepeat(row, match, Repeats.Worth.UNRELATED).filter(twin -> twin.state() == State.REPEAT)
                : asRepeat(row, match, meaning.isPaired());
        if (repeat.isEmpty() && meaning.isPaired()) {
            nearby.note(pair(unrelated, meaning, row.payment().date()));
            return;
        }
        Booked placed = repeat.orElseGet(() -> meaning instanceof Debits.Unrelated
                ? unrelated
                : row.moved(
                        State.UNMATCHED,
                        "",
                        new Journal(sql).add(List.of(entries(row).received(null))),
                        Text.of("match.debit")));
        if (!placed.equals(row)) {
            payments.save(List.of(placed));
        }
        nearby.note(placed);
    }

    private Booked pair(Booked debit, Debits.Meaning meaning, LocalDate day) {
        if (meaning instanceof Debits.Returns returned) {
            Payment original = returned.original().payment();
            Text what = Text.of(
                    "payment.sent_back",
                    original.amount(),
                    original.date(),
                    debit.payment().date());
            new Warnings(sql)
                    .add(run.id(), List.of(new Warning(returned.original().account(), what)));
        }
        return moves(day).pair(debit, meaning);
    }

    private PaymentMoves moves(LocalDate day) {
        return moves(day, Text.plain(""));
    }

    private PaymentMoves moves(LocalDate day, Text why) {
        return new PaymentMoves(sql, issuer.chart(), openDay.apply(day), why);
    }

    private PaymentEntries entries(Booked row) {
        return new PaymentEntries(
                issuer.chart(),
                row.id(),
                row.payment(),
                openDay.apply(row.payment().date()));
    }
}
