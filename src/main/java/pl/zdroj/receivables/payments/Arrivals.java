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
import pl.zdroj.ledger.model.Entry;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.receivables.matching.Matching;
import pl.zdroj.receivables.matching.PaymentMatcher;
import pl.zdroj.receivables.matching.Titles;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.store.AccountLinks;
import pl.zdroj.register.store.Warnings;

/** Puts each payment where it belongs, unless it repeats another. New ones and those that are tried again pass the same test. */
public final class Arrivals {
    private final Sql sql;
    private final Run run;
    private final DocumentSettings settings;
    private final PaymentMoves.Stores stores;
    private final PaymentMatcher matcher;
    private final Warnings warnings;
    private final UnaryOperator<LocalDate> openDay;
    private final Payments payments;
    private final NearbyPayments nearby;
    private final DaySums sums;
    private final Repeats repeats;

    /** For one run, whose pages it compares with each other. */
    public Arrivals(
            Sql sql,
            Run run,
            DocumentSettings settings,
            PaymentMoves.Stores stores,
            PaymentMatcher matcher,
            AccountLinks accountLinks,
            Warnings warnings) {
        this.sql = sql;
        this.run = run;
        this.settings = settings;
        this.stores = stores;
        this.matcher = matcher;
        this.warnings = warnings;
        this.openDay = stores.journal().openDays();
        this.payments = stores.payments();
        this.nearby = new NearbyPayments(payments);
        this.sums = new DaySums(payments);
        this.repeats = new Repeats(nearby, sums, accountLinks);
    }

    /** One that has just come is as one whose suspicion is yet to be tried. */
    static BookedPayment fresh(String id, Payment payment) {
        return new BookedPayment(id, payment, PaymentState.SUSPECTED, "", 0, Text.plain(""), Allotment.NONE);
    }

    /**
     * On the day that it was booked, if that is open. Its replacement is booked on its own day too, and the two must not both count meanwhile.
     *
     * @param undone whether the import that brought it has been undone, and not the row declared void
     */
    void withdraw(String id, boolean undone) {
        LocalDate booked = stores.journal()
                .byId(payments.get(id).entry())
                .map(posted -> posted.entry().booked())
                .orElse(run.date());
        moves(booked, Text.of("match.withdrawn")).withdraw(id, undone);
        nearby.forget();
        sums.forget();
    }

    /** Of rows that have nothing in the books. */
    void admit(List<BookedPayment> page) {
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
    void recallTotalsOf(List<BookedPayment> parts) {
        List<BookedPayment> placed = parts.stream()
                .map(part -> part.payment().date())
                .distinct()
                .flatMap(day -> payments.placedByHandFrom(day).stream())
                .distinct()
                .toList();
        if (placed.isEmpty()) {
            return;
        }
        sums.forget();
        Matching matching = matching(placed);
        for (BookedPayment row : placed) {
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
        for (List<BookedPayment> page : payments.pagesIn(PaymentState.UNMATCHED)) {
            Matching matching = matching(page);
            sql.inTransaction(() -> page.forEach(row -> retry(row, matching.of(row.payment()), assigning)));
        }
        nearby.forget();
        for (List<BookedPayment> page : payments.pagesIn(PaymentState.SUSPECTED)) {
            sql.inTransaction(() -> admit(
                    page.stream().filter(row -> row.original().isPresent()).toList()));
        }
        nearby.forget();
        sums.forget();
    }

    private Matching matching(List<BookedPayment> page) {
        List<Payment> contents = page.stream().map(BookedPayment::payment).toList();
        Matching matching = matcher.match(contents, settings.accountPrefix());
        repeats.expect(contents, matching);
        return matching;
    }

    private void noteTotals(List<BookedPayment> page) {
        Map<String, Payment> totals = new TreeMap<>();
        page.forEach(row -> totals.putAll(row.payment().totals()));
        payments.of(totals.keySet()).values().stream()
                .filter(known -> known.state() == PaymentState.TOTAL)
                .forEach(known -> totals.remove(known.id()));
        List<BookedPayment> fresh = totals.entrySet().stream()
                .map(total -> new BookedPayment(
                        total.getKey(), total.getValue(), PaymentState.TOTAL, "", 0, Text.plain(""), Allotment.NONE))
                .toList();
        payments.save(fresh);
        fresh.forEach(nearby::note);
    }

    private void retry(BookedPayment row, Matching.Match match, boolean assigning) {
        Debits.Meaning meaning = row.payment().isDebit() ? stores.debits().of(row.payment(), match) : null;
        Optional<BookedPayment> repeat = asRepeat(row, match, meaning != null && meaning.isPaired())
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

    private Optional<BookedPayment> asRepeat(BookedPayment row, Matching.Match match, boolean paired) {
        boolean placed = row.payment().isDebit() ? paired : !(match instanceof Matching.Unknown);
        return repeats.asRepeat(row, match, placed ? Repeats.Worth.PLACED : Repeats.Worth.UNPLACED);
    }

    private void receive(List<BookedPayment> credits, Matching matching) {
        List<BookedPayment> repeated = new ArrayList<>();
        List<BookedPayment> own = new ArrayList<>();
        List<Entry> entries = new ArrayList<>();
        for (BookedPayment row : credits) {
            Matching.Match match = matching.of(row.payment());
            BookedPayment placed = asRepeat(row, match, false)
                    .or(() -> repeats.asSum(row, match))
                    .or(() -> repeats.asPart(row, match))
                    .orElseGet(() -> place(row, match));
            nearby.note(placed);
            if (!placed.state().isCountedElsewhere()) {
                own.add(placed);
                entries.add(
                        entries(row).received(placed.state() == PaymentState.MATCHED ? (Matching.Found) match : null));
            } else if (!placed.equals(row)) {
                repeated.add(placed);
            }
        }
        long first = stores.journal().add(entries);
        payments.save(repeated);
        List<BookedPayment> entered = IntStream.range(0, own.size())
                .mapToObj(i -> own.get(i).by(first + i))
                .toList();
        payments.save(entered);
        entered.stream()
                .filter(row ->
                        row.state() == PaymentState.UNMATCHED && !row.account().isEmpty())
                .forEach(
                        split -> nearby.note(moves(split.payment().date()).allot(split, matching.of(split.payment()))));
    }

    /** One that is to be split passes through suspense. */
    private static BookedPayment place(BookedPayment row, Matching.Match match) {
        PaymentState waiting = match instanceof Matching.Unknown ? PaymentState.UNMATCHED : PaymentState.DOUBTFUL;
        PaymentState placed = match instanceof Matching.Found ? PaymentState.MATCHED : PaymentState.UNMATCHED;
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

    private void debit(BookedPayment row, Matching.Match match) {
        Debits.Meaning meaning = stores.debits().of(row.payment(), match);
        BookedPayment unrelated = row.moved(PaymentState.UNRELATED, "", 0, Text.of("match.unrelated"));
        // A bank's fee makes no entry however often it is listed, so nobody is asked about it.
        Optional<BookedPayment> repeat = meaning instanceof Debits.Unrelated
                ? repeats.asRepeat(row, match, Repeats.Worth.UNRELATED)
                        .filter(twin -> twin.state() == PaymentState.REPEAT)
                : asRepeat(row, match, meaning.isPaired());
        if (repeat.isEmpty() && meaning.isPaired()) {
            nearby.note(pair(unrelated, meaning, row.payment().date()));
            return;
        }
        BookedPayment placed = repeat.orElseGet(() -> meaning instanceof Debits.Unrelated
                ? unrelated
                : row.moved(
                        PaymentState.UNMATCHED,
                        "",
                        stores.journal().add(List.of(entries(row).received(null))),
                        Text.of("match.debit")));
        if (!placed.equals(row)) {
            payments.save(List.of(placed));
        }
        nearby.note(placed);
    }

    private BookedPayment pair(BookedPayment debit, Debits.Meaning meaning, LocalDate day) {
        if (meaning instanceof Debits.Returns returned) {
            Payment original = returned.original().payment();
            Text what = Text.of(
                    "payment.sent_back",
                    original.amount(),
                    original.date(),
                    debit.payment().date());
            warnings.add(run.id(), List.of(new Warning(returned.original().account(), what)));
        }
        return moves(day).pair(debit, meaning);
    }

    private PaymentMoves moves(LocalDate day) {
        return moves(day, Text.plain(""));
    }

    private PaymentMoves moves(LocalDate day, Text why) {
        return new PaymentMoves(stores, settings.chart(), openDay.apply(day), why);
    }

    private PaymentEntries entries(BookedPayment row) {
        return new PaymentEntries(
                settings.chart(),
                row.id(),
                row.payment(),
                openDay.apply(row.payment().date()));
    }
}
