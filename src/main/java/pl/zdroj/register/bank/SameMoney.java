package pl.zdroj.register.bank;

import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import pl.zdroj.ledger.model.BankListing;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.SpreadsheetIds;

/** The one rule for whether two rows are the same money, whatever their formats. */
public final class SameMoney {
    /** How far apart two files may date one transfer: a long weekend. */
    public static final int DAYS_APART = 4;

    private final BiPredicate<Money, Money> leadsTo;

    /** From the least certain up. */
    public enum Verdict {
        DIFFERENT,
        /** Nothing tells them apart, and nothing ties them. */
        POSSIBLE,
        /** Something ties them, but a customer may have paid twice. */
        LIKELY,
        SAME
    }

    /** What the balances of two statements say of the times that they cover. */
    private enum Cover {
        APART,
        OVERLAPPING,
        /** Either, as on an account that is emptied every day, or with no balances at all. */
        UNTOLD,
        /** They are at no one balance together, and no statement is known to lie between them. */
        UNLINKED
    }

    /** @param leadsTo whether known statements lead from one balance to another */
    public SameMoney(BiPredicate<Money, Money> leadsTo) {
        this.leadsTo = leadsTo;
    }

    public Verdict of(ListedPayment one, ListedPayment other) {
        if (one.list().equals(other.list()) || !one.payment.amount().equals(other.payment.amount())) {
            return Verdict.DIFFERENT;
        } else if (one.hasOldIdOf(other) || other.hasOldIdOf(one)) {
            return Verdict.SAME;
        }
        Cover cover = cover(one, other);
        if (cover == Cover.APART || areOfTwoBankAccounts(one, other)) {
            return Verdict.DIFFERENT;
        }
        return unlessApart(one, other, cover);
    }

    private static Verdict unlessApart(ListedPayment one, ListedPayment other, Cover cover) {
        boolean sameDay = !Collections.disjoint(one.days(), other.days());
        if (one.isSum || other.isSum) {
            return sameDay ? ofSum(one.isSum ? one : other, one.isSum ? other : one, cover) : Verdict.DIFFERENT;
        } else if (!Collections.disjoint(one.references, other.references)) {
            return byReference(one, other, sameDay, cover);
        } else if (!sameDay) {
            return mayBeNotedOnAnotherDay(one, other) ? Verdict.LIKELY : Verdict.DIFFERENT;
        } else if (one.isOfKind(other) && areToldApart(one, other, cover)) {
            return Verdict.DIFFERENT;
        }
        return isListedAgain(one, other, cover) ? Verdict.SAME : byParties(one, other);
    }

    /** An office notes the day on the customer's slip, and the bank the day on which the money came. */
    private static boolean mayBeNotedOnAnotherDay(ListedPayment one, ListedPayment other) {
        return one.isFromBank() != other.isFromBank()
                && Math.abs(Days.between(one.payment.date(), other.payment.date())) <= DAYS_APART
                && shareCustomer(one, other);
    }

    /** Whether a row with a stored one's id says nothing new, neither of its own money nor of any other on its list. */
    public static boolean addsNothing(Payment stored, Payment row) {
        BankListing was = stored.listing();
        BankListing is = row.listing();
        if (was == null || is == null) {
            return is == null || is.alone();
        }
        return was.sheet().equals(is.sheet())
                || (((was.alone() && is.alone()) || was.day().equals(is.day()))
                        && sums(was).containsAll(sums(is))
                        && isListedTwice(stored, row));
    }

    /** Whether two rows with one id are one payment for certain. */
    public static boolean isListedTwice(Payment one, Payment other) {
        return one.list().equals(other.list())
                || new SameMoney(Money::equals).of(ListedPayment.of("", one), ListedPayment.of("", other))
                        == Verdict.SAME;
    }

    private static List<Money> sums(BankListing listing) {
        return listing.totals().stream().map(BankListing.Total::amount).toList();
    }

    /** For two rows of tables whose ids a spreadsheet may have made of one. Two of three are enough, since the third may have been corrected. */
    public static boolean mayBeRetyped(Payment one, Payment other) {
        return Stream.of(
                                one.date().equals(other.date()),
                                one.amount().equals(other.amount()),
                                SpreadsheetIds.bare(one.account()).equals(SpreadsheetIds.bare(other.account())))
                        .filter(Boolean::booleanValue)
                        .count()
                >= 2;
    }

    /** Whether a row's list may hold payments that an entry sums up. Statements that do not overlap show different money. */
    public static boolean mayBePartOf(Payment part, Payment entry) {
        ListedPayment one = ListedPayment.of("", part);
        ListedPayment other = ListedPayment.of("", entry);
        Cover cover = new SameMoney(Money::equals).cover(one, other);
        return !one.list().equals(other.list())
                && !areOfTwoBankAccounts(one, other)
                && (cover == Cover.UNTOLD || cover == Cover.OVERLAPPING);
    }

    /** For an entry that names nobody and equals some parts. A lone part is rather a like payment, unless the entry has no payer. */
    public static boolean mayBeSumOf(Payment entry, Payment firstPart, int parts) {
        return parts > 1
                || (firstPart.date().isBefore(entry.date())
                        && entry.source() != Payment.Source.TABLE
                        && entry.payer().isEmpty());
    }

    private Cover cover(ListedPayment one, ListedPayment other) {
        BankListing.Balances first = one.balances();
        BankListing.Balances second = other.balances();
        if (first == null || second == null) {
            return Cover.UNTOLD;
        }
        boolean follow =
                leadsTo.test(first.closing(), second.opening()) || leadsTo.test(second.closing(), first.opening());
        if (first.coincideWith(second)) {
            return follow ? Cover.UNTOLD : Cover.OVERLAPPING;
        }
        return follow ? Cover.APART : Cover.UNLINKED;
    }

    /** A report of collected payments may name another account than the statement that has the money. */
    private static boolean areOfTwoBankAccounts(ListedPayment one, ListedPayment other) {
        return (one.isOfKind(other) || (one.balances() != null && other.balances() != null))
                && differ(one.bankAccount(), other.bankAccount());
    }

    private static Verdict ofSum(ListedPayment sum, ListedPayment entry, Cover cover) {
        if (entry.isSum || entry.isOfBatch()) {
            return Verdict.DIFFERENT;
        } else if (!Collections.disjoint(sum.anyReferences(), entry.anyReferences())) {
            return Verdict.SAME;
        }
        // A day's sum is not the bank's own figure, so an ordinary payment may well equal it.
        boolean mayBeDaysSum = entry.namesNobody && (!sum.isOfKind(entry) || cover == Cover.OVERLAPPING);
        return sum.isOfBatch() || mayBeDaysSum ? Verdict.POSSIBLE : Verdict.DIFFERENT;
    }

    /** Some banks put a code there that many payments share, so the rest must bear it out. */
    private static Verdict byReference(ListedPayment one, ListedPayment other, boolean sameDay, Cover cover) {
        boolean contradicted = areOfTwoCustomers(one, other) || (!shareCustomer(one, other) && wordsDiffer(one, other));
        if (contradicted) {
            return sameDay && !(areOfTwoCustomers(one, other) && payersDiffer(one, other))
                    ? Verdict.POSSIBLE
                    : Verdict.DIFFERENT;
        } else if (!sameDay) {
            return one.isOfKind(other) ? Verdict.DIFFERENT : Verdict.LIKELY;
        }
        return cover == Cover.UNLINKED && one.isOfKind(other) ? Verdict.LIKELY : Verdict.SAME;
    }

    /** Two lists of one kind give one transfer the same reference and words. A table's words depend on its mapping. */
    private static boolean areToldApart(ListedPayment one, ListedPayment other, Cover cover) {
        return cover != Cover.OVERLAPPING
                && ((!one.references.isEmpty() && !other.references.isEmpty())
                        || (one.payment.source() != Payment.Source.CSV && wordsDiffer(one, other)));
    }

    /** With no reference, the words are the same, and so is something around them. */
    private static boolean isListedAgain(ListedPayment one, ListedPayment other, Cover cover) {
        BankListing first = one.payment.listing();
        BankListing second = other.payment.listing();
        if (first == null || second == null || !readTheSame(one, other)) {
            return false;
        }
        boolean twoDocuments = one.isOfKind(other)
                && differ(first.sheet().name(), second.sheet().name());
        return cover == Cover.OVERLAPPING
                || (cover == Cover.UNTOLD
                        && (!Collections.disjoint(first.neighbours(), second.neighbours())
                                || (first.day().equals(second.day()) && !twoDocuments)));
    }

    private static boolean readTheSame(ListedPayment one, ListedPayment other) {
        return one.payment.source() == other.payment.source()
                && one.references.isEmpty()
                && other.references.isEmpty()
                && one.title.equals(other.title)
                && one.payer.equals(other.payer)
                && one.payment.date().equals(other.payment.date())
                && one.payment.credited().equals(other.payment.credited())
                && one.payersAccount().equals(other.payersAccount());
    }

    private static Verdict byParties(ListedPayment one, ListedPayment other) {
        boolean sameWords = !one.title.isEmpty() && one.title.equals(other.title) && !payersDiffer(one, other);
        if (shareCustomer(one, other)) {
            return Verdict.LIKELY;
        } else if (areOfTwoCustomers(one, other)) {
            // One format may show the individual account that the other lacks, and so name another customer.
            return sameWords && one.isFromBank() && other.isFromBank() && !haveTwoIndividualAccounts(one, other)
                    ? Verdict.POSSIBLE
                    : Verdict.DIFFERENT;
        } else if (sameWords) {
            return Verdict.LIKELY;
        }
        boolean onePayer = !one.payersAccount().isEmpty() && one.payersAccount().equals(other.payersAccount());
        return (onePayer ? payersDiffer(one, other) : wordsDiffer(one, other)) ? Verdict.DIFFERENT : Verdict.POSSIBLE;
    }

    private static boolean haveTwoIndividualAccounts(ListedPayment one, ListedPayment other) {
        return !one.otherCredited().isEmpty() && !other.otherCredited().isEmpty();
    }

    private static boolean shareCustomer(ListedPayment one, ListedPayment other) {
        return !Collections.disjoint(one.customers, other.customers);
    }

    private static boolean areOfTwoCustomers(ListedPayment one, ListedPayment other) {
        return !one.customers.isEmpty() && !other.customers.isEmpty() && !shareCustomer(one, other);
    }

    /** Banks cut titles and add codes to them, and a table's title is anybody's own words. */
    private static boolean wordsDiffer(ListedPayment one, ListedPayment other) {
        return payersDiffer(one, other)
                || (one.isFromBank()
                        && other.isFromBank()
                        && !one.title.contains(other.title)
                        && !other.title.contains(one.title));
    }

    private static boolean payersDiffer(ListedPayment one, ListedPayment other) {
        return differ(one.payersAccount(), other.payersAccount())
                || (!one.payer.isEmpty() && !other.payer.isEmpty() && Collections.disjoint(one.payer, other.payer));
    }

    private static boolean differ(String one, String other) {
        return !one.isEmpty() && !other.isEmpty() && !one.equals(other);
    }
}
