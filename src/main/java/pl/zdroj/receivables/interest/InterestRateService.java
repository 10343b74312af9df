package pl.zdroj.receivables.interest;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.Interest;
import pl.zdroj.ledger.model.InterestRate;
import pl.zdroj.ledger.model.RateRow;
import pl.zdroj.ledger.model.RateTable;
import pl.zdroj.platform.change.Books;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.Proposal;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.register.edits.Edit;
import pl.zdroj.register.edits.ManualEdits;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.register.store.InterestRates;

/** Keeping the central bank's reference rate up to date. */
public record InterestRateService(ManualEdits manualEdits, InterestRates rates, Books books, WorkingDate workingDate) {
    /** The council has not moved the rate by more in one step since the statutory rates were tied to it. */
    private static final BigDecimal LARGEST_STEP = BigDecimal.ONE;

    /** What the rates are, and through which day they are known. */
    public List<Text> known() {
        return inWords(rates.inForce());
    }

    public Optional<Text> stale() {
        return rates.stale(workingDate.get());
    }

    /**
     * Records that the last known rate has stood until today, or until a new one that has.
     *
     * @param percent the new rate, if there is one
     * @param from its first day
     */
    public Proposal confirm(@Nullable BigDecimal percent, @Nullable LocalDate from, LocalDate through) {
        return books.propose(by -> {
            if ((percent == null) != (from == null)) {
                throw Refusal.of("rate.both_or_neither");
            } else if (through.isAfter(workingDate.get()) || (from != null && from.isAfter(through))) {
                throw Refusal.of("rate.ahead");
            }
            RateTable before = rates.inForce();
            RateRow last = before.lastKnown();
            List<Edit> edits = new ArrayList<>();
            List<Text> questions = new ArrayList<>();
            DayRange.ifAny(last.days().last().plusDays(1), from == null ? through : from.minusDays(1))
                    .ifPresent(days -> edits.add(row(days, last.percent())));
            if (percent != null && from != null) {
                edits.add(row(new DayRange(from, through), percent));
                // A row that begins later would count instead.
                rates.own().stream()
                        .filter(own -> own.kind() == RateRow.RateType.REFERENCE
                                && own.days().first().isAfter(from)
                                && !own.days().first().isAfter(through))
                        .forEach(own -> edits.add(row(own.days(), percent)));
                if (percent.subtract(last.percent()).abs().compareTo(LARGEST_STEP) > 0) {
                    questions.add(Text.of("rate.odd_step", percent, last.percent()));
                }
                if (!from.isAfter(last.days().first())) {
                    questions.add(
                            Text.of("rate.replaces", last.percent(), last.days().first()));
                }
            }
            manualEdits.apply(edits, by);
            return ChangeResult.of(inWords(rates.inForce()))
                    .asking(questions)
                    .logging("reference rate", through.toString());
        });
    }

    private static Edit row(DayRange days, BigDecimal percent) {
        return new Edit(
                InputKind.INTEREST,
                Map.of(
                        "kind", RateRow.RateType.REFERENCE.code(),
                        "from", days.first().toString(),
                        "to", days.last().toString(),
                        "percent", percent.toPlainString()),
                false);
    }

    private static List<Text> inWords(RateTable table) {
        RateRow last = table.lastKnown();
        LocalDate day = last.days().last();
        List<Text> lines = new ArrayList<>(
                List.of(Text.of("rate.known", last.percent(), last.days().first(), day)));
        for (InterestRate.InterestType kind : InterestRate.InterestType.values()) {
            new Interest(table.rates())
                    .rateOn(kind, day)
                    .ifPresent(rate -> lines.add(Text.of("rate." + kind.code(), rate.percent())));
        }
        return lines;
    }
}
