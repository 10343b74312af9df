package pl.zdroj.receivables.dunning;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.ledger.model.DunningTerms;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.WorkingDays;

/** The next step in recovering a debt. It only proposes: a person starts each run of letters. */
public record Ladder(DunningTerms terms) {
    /** The notices of a cut-off go at least so long before it (art. 8 of the water supply act). */
    public static final int NOTICE_DAYS = 20;

    private static final int UNPAID_PERIODS = 2;
    private static final int SHORTEST_MONTH = 28;

    public enum StepType implements Labelled {
        NONE,
        WAIT,
        PLAN,
        REMINDER,
        FINAL_DEMAND,
        /** The day on which a reminder was received must be recorded. */
        RECEIPT,
        CUT_OFF,
        NOTIFIED,
        /** Notices have gone, and their ground has fallen away. */
        CALL_OFF;

        @Override
        public Text label() {
            return Text.of("step_of." + code());
        }
    }

    public record Step(StepType kind, Text why) {}

    public Step next(Debtor debtor) {
        List<Letter> reminders = debtor.unanswered(DocumentType.REMINDER);
        Optional<Letter> groundless = groundlessNotice(debtor);
        if (groundless.isPresent()) {
            return new Step(
                    StepType.CALL_OFF,
                    Text.of("ladder.call_off", groundless.get().number().text()));
        } else if (debtor.overdue().isEmpty()) {
            return new Step(StepType.NONE, Text.of("ladder.nothing"));
        } else if (debtor.keepsPlan()) {
            return new Step(StepType.PLAN, Text.of("ladder.plan"));
        } else if (!debtor.unanswered(DocumentType.FINAL_DEMAND).isEmpty()) {
            return afterDemand(debtor);
        } else if (debtor.arrears().compareTo(terms.reminderMinimum()) < 0) {
            return new Step(StepType.WAIT, Text.of("ladder.small", terms.reminderMinimum()));
        } else if (reminders.isEmpty()) {
            return isReminderDue(debtor)
                    ? new Step(StepType.REMINDER, Text.of("ladder.remind"))
                    : new Step(StepType.WAIT, Text.of("ladder.too_early"));
        }
        Letter first = reminders.get(0);
        LocalDate from = first.due().plusDays(terms.recovery().demandAfterDays() + 1L);
        return debtor.day().isBefore(from)
                ? new Step(
                        StepType.WAIT, Text.of("ladder.reminded", first.number().text(), from))
                : new Step(
                        StepType.FINAL_DEMAND,
                        Text.of("ladder.demand", first.number().text(), first.due()));
    }

    /** One that has gone, though it is withdrawn, or a plan is kept, or too little of its arrears is left for a cut-off. */
    private static Optional<Letter> groundlessNotice(Debtor debtor) {
        return debtor.correspondence().noticesOut().stream()
                .map(debtor.correspondence()::original)
                .filter(notice -> debtor.keepsPlan()
                        || !debtor.unanswered(DocumentType.CUT_OFF).contains(notice)
                        || isPaidDown(debtor))
                .findFirst();
    }

    /** Counted from the first receipt of any letter, also one whose own arrears have been paid since. */
    private static boolean isPaidDown(Debtor debtor) {
        return firstReceipt(debtor, debtor.letters().stream())
                .filter(received -> unpaidPeriodsAfter(received, debtor) < UNPAID_PERIODS)
                .isPresent();
    }

    private static Optional<LocalDate> firstReceipt(Debtor debtor, Stream<Letter> letters) {
        return letters.flatMap(letter ->
                        debtor.arrangements().receiptOf(letter.number().text()).stream())
                .min(Comparator.naturalOrder());
    }

    /** Reminders are repeated until a final demand has gone. */
    public boolean isReminderDue(Debtor debtor) {
        return debtor.overdue().stream().anyMatch(debt -> Days.between(debt.due(), debtor.day()) >= terms.graceDays())
                && debtor.letters().stream()
                        .noneMatch(letter -> letter.type() == DocumentType.REMINDER
                                && Days.between(letter.issued(), debtor.day()) < terms.repeatDays())
                && debtor.arrears().compareTo(terms.reminderMinimum()) >= 0
                && !debtor.keepsPlan()
                && debtor.unanswered(DocumentType.FINAL_DEMAND).isEmpty();
    }

    private Step afterDemand(Debtor debtor) {
        List<Letter> notices = debtor.unanswered(DocumentType.CUT_OFF);
        Letter demand = debtor.unanswered(DocumentType.FINAL_DEMAND).get(0);
        Optional<LocalDate> received = firstReceipt(
                debtor,
                Stream.of(DocumentType.REMINDER, DocumentType.FINAL_DEMAND)
                        .flatMap(type -> debtor.unanswered(type).stream()));
        if (!notices.isEmpty()) {
            Letter notice = notices.get(notices.size() - 1);
            return new Step(
                    StepType.NOTIFIED,
                    Text.of(
                            "ladder.notified",
                            notice.number().text(),
                            requireNonNull(notice.details().cutOff()).day()));
        } else if (!debtor.account().contract().hasPeriods()
                || Optional.ofNullable(debtor.rows().end())
                        .filter(debtor.day()::isAfter)
                        .isPresent()) {
            return new Step(StepType.WAIT, Text.of("ladder.no_supply"));
        } else if (received.isEmpty()) {
            return new Step(StepType.RECEIPT, Text.of("ladder.receipt"));
        } else if (!debtor.day().isAfter(demand.due())) {
            return new Step(
                    StepType.WAIT, Text.of("ladder.demanded", demand.number().text(), demand.due()));
        }
        long unpaid = unpaidPeriodsAfter(received.get(), debtor);
        return new Step(
                unpaid < UNPAID_PERIODS ? StepType.WAIT : StepType.CUT_OFF,
                Text.of("ladder.periods", received.get(), unpaid));
    }

    /** Whole periods that began after the day, and whose invoices are overdue. */
    private static long unpaidPeriodsAfter(LocalDate day, Debtor debtor) {
        Set<String> overdue = debtor.overdueReferences();
        return debtor.documents().stream()
                .filter(document -> !document.isCorrection()
                        && overdue.contains(document.number().text()))
                .map(document -> document.details().period())
                .filter(period -> period.first().isAfter(day)
                        && period.length()
                                >= (long) SHORTEST_MONTH
                                        * debtor.rows()
                                                .on(period.last())
                                                .contract()
                                                .cycle())
                .distinct()
                .count();
    }

    /**
     * The day of the cut-off that notices written today may name.
     *
     * @param wanted none for the first that leaves a week for the post
     * @throws Refusal unless the law allows them
     */
    public LocalDate cutOffDay(Debtor debtor, @Nullable LocalDate wanted) {
        Step step = next(debtor);
        LocalDate earliest = debtor.day().plusDays(NOTICE_DAYS);
        if (step.kind() != StepType.CUT_OFF) {
            throw Refusal.of("debt.no_cut_off", debtor.account().id(), step.why());
        } else if (terms.recovery().waterPoint() == null
                || terms.recovery().offices().size() < 2) {
            throw Refusal.of("debt.offices_unset");
        } else if (wanted != null && wanted.isBefore(earliest)) {
            throw Refusal.of("debt.notice_too_short", NOTICE_DAYS, earliest);
        }
        return requireNonNullElse(wanted, WorkingDays.onOrAfter(earliest.plusWeeks(1)));
    }
}
