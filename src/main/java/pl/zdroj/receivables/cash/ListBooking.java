package pl.zdroj.receivables.cash;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;

/** Takes a collector's list at the desk, in the caller's transaction. */
public record ListBooking(CashDesk desk, VoucherStore vouchers) {
    /** An earlier day is likelier a slip in the month or the year, and would cancel interest that is due. */
    private static final int DAYS_TO_HAND_IN = 90;

    /** @param known the vouchers that some of its rows had already */
    public record Outcome(List<Voucher> issued, List<Voucher> known, List<Text> warnings, List<Text> questions) {}

    /**
     * @param id what tells this entering of a list from any other
     * @throws Refusal with every row that is wrong
     */
    Outcome book(CollectorsList list, String collector, String id, boolean again, Shift shift) {
        LocalDate day = shift.day();
        CollectedBefore before = new CollectedBefore(vouchers, list.rows(), collector, day, again);
        List<CollectedBefore.Verdict> verdicts =
                list.rows().stream().map(before::on).toList();
        Outcome outcome = new Outcome(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(list.warnings()),
                new ArrayList<>(list.questions()));
        List<Text> faults = new ArrayList<>();
        for (int i = 0; i < verdicts.size(); i++) {
            CollectorsList.Paid row = list.rows().get(i);
            UnaryOperator<Text> placed = text -> Text.of("place.line", list.name(), row.line(), text);
            if (verdicts.get(i) instanceof CollectedBefore.Booked booked) {
                outcome.known().add(booked.as());
                outcome.warnings()
                        .add(placed.apply(Text.of(
                                "cash.row_repeated", booked.as().number().text(), row.account(), row.amount())));
                continue;
            } else if (verdicts.get(i) instanceof CollectedBefore.Wrong wrong) {
                faults.add(placed.apply(wrong.why()));
                continue;
            } else if (verdicts.get(i) instanceof CollectedBefore.Doubtful doubtful) {
                outcome.questions().add(placed.apply(doubtful.question()));
            }
            if (row.date() != null && row.date().isBefore(day.minusDays(DAYS_TO_HAND_IN))) {
                outcome.questions().add(placed.apply(Text.of("cash.paid_long_ago", row.date())));
            }
            try {
                outcome.issued()
                        .add(desk.collect(
                                new CashDesk.Taking(row.account(), row.amount(), Voucher.Method.CASH, row.document()),
                                new Voucher.Collected(id, row.date(), row.receipt()),
                                collector,
                                shift));
            } catch (Refusal refusal) {
                faults.add(placed.apply(Text.join(" ", refusal.reasons())));
            }
        }
        if (!faults.isEmpty()) {
            throw new Refusal(faults);
        }
        return outcome;
    }
}
