package pl.zdroj.receivables.matching;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.receivables.matching.Matching.Found;
import pl.zdroj.receivables.matching.Matching.Match;
import pl.zdroj.receivables.matching.Matching.Split;
import pl.zdroj.receivables.matching.Matching.Unknown;
import pl.zdroj.receivables.matching.Mention.Standing;
import pl.zdroj.receivables.payments.Allotment;

/** Decides whose one payment is: by individual bank account, then by a document's number or an id, then by a bare number, then by its sender. */
final class Weighing {
    private static final int NAMED = 5;

    private final Payment payment;
    private final Clues.Carried carried;
    private final Candidates candidates;
    private final List<Clue> counted;

    Weighing(Payment payment, Clues.Carried carried, Candidates candidates) {
        this.payment = payment;
        this.carried = carried;
        this.candidates = candidates;
        this.counted = stated(this::counts);
    }

    private List<Clue> stated(Predicate<Clue> wanted) {
        return carried.stated().stream().filter(wanted).toList();
    }

    private boolean counts(Clue clue) {
        return switch (clue.standing()) {
            case WHOLE -> !clue.isUnlettered() || isDue(clue) || isSender(clue);
            case CUT -> isSender(clue) || (!clue.rivalled() && isDue(clue));
            case PART -> isSender(clue);
            case LISTED -> false;
        };
    }

    private boolean isSender(Clue clue) {
        return candidates.isSender(clue.account(), payment);
    }

    private boolean isDue(Clue clue) {
        Clue.Named document = clue.document();
        return (document == null || document.own().signum() == 0)
                ? candidates.owesJust(clue.account(), payment)
                : document.own().equals(payment.amount()) || document.toPay().equals(payment.amount());
    }

    Match match() {
        return bySum(counted)
                .or(() -> bySum(stated(clue -> counted.contains(clue) || clue.standing() == Standing.WHOLE)))
                .or(() -> bySum(stated(clue -> counted.contains(clue)
                        || clue.standing() == Standing.WHOLE
                        || clue.standing() == Standing.LISTED)))
                .orElseGet(() -> carried.credited().isEmpty() ? byTitle() : byBankAccount());
    }

    /** Several documents whose totals, or what they asked for with arrears, make just the amount. */
    private Optional<Match> bySum(List<Clue> clues) {
        Map<String, Clue> documents = clues.stream()
                .filter(clue -> clue.document() != null)
                .collect(toMap(clue -> named(clue).number(), clue -> clue, (one, again) -> one, LinkedHashMap::new));
        List<Clue> named = List.copyOf(documents.values());
        List<String> owners = Clue.accounts(named);
        List<String> meant = carried.credited().isEmpty() ? Clue.accounts(counted) : carried.credited();
        if (named.size() < 2
                || !meant.stream().allMatch(account -> owners.stream().anyMatch(owner -> isFor(account, owner)))
                || !stated(clue -> clue.standing() == Standing.CUT && !owners.contains(clue.account()))
                        .isEmpty()) {
            return Optional.empty();
        }
        return Stream.<Function<Clue, Money>>of(
                        clue -> named(clue).own(), clue -> named(clue).toPay())
                .filter(amount -> Money.sum(named, amount).equals(payment.amount()))
                .flatMap(amount -> owners.size() == 1
                        ? Stream.<Match>of(new Found(owners.get(0), List.copyOf(documents.keySet())))
                        : split(named, amount).stream())
                .findFirst();
    }

    /** A share for each document; or for each account, where a correction takes something off. */
    private static Optional<Match> split(List<Clue> named, Function<Clue, Money> amount) {
        Stream<Allotment.Share> byDocument = named.stream()
                .map(clue -> new Allotment.Share(clue.account(), named(clue).number(), null, amount.apply(clue), 0));
        Stream<Allotment.Share> byAccount = Clue.accounts(named).stream()
                .map(account -> new Allotment.Share(
                        account,
                        null,
                        null,
                        Money.sum(named, clue -> clue.account().equals(account) ? amount.apply(clue) : Money.ZERO),
                        0));
        return Stream.of(byDocument.toList(), byAccount.toList())
                .filter(shares ->
                        shares.stream().allMatch(share -> share.amount().signum() > 0))
                .findFirst()
                .map(Split::new);
    }

    private static Clue.Named named(Clue clue) {
        return requireNonNull(clue.document());
    }

    /** Whether money that names the one account belongs on the other. */
    private boolean isFor(String account, String other) {
        return account.equals(other) || candidates.hasHadPayer(account, other);
    }

    private Match byBankAccount() {
        List<String> owners = carried.credited().size() == 1
                ? carried.credited()
                : ListUtils.intersection(carried.credited(), Clue.accounts(counted));
        if (owners.size() != 1) {
            return several(carried.credited());
        }
        String account = owners.get(0);
        return !carried.unexplained().isEmpty() && exceedsDebtOf(account) ? unexplained(owners) : found(account);
    }

    private Match byTitle() {
        List<String> meant = meant();
        // What stands beside a number with no letter is no more sure than that number.
        List<Clue> doubtful = stated(clue -> !counted.contains(clue)
                && (clue.standing() == Standing.CUT || clue.standing() == Standing.LISTED)
                && (!clue.isUnlettered() || counted.stream().anyMatch(Clue::isUnlettered)));
        if (!meant.isEmpty()) {
            return meant.size() == 1 ? unlessItNamesMore(meant.get(0), doubtful) : several(meant);
        } else if (!carried.unexplained().isEmpty()) {
            return unexplained(List.of());
        }
        return doubtful.isEmpty() ? byBareNumber() : byDoubtfulNumbers(doubtful);
    }

    private Match unlessItNamesMore(String account, List<Clue> doubtful) {
        List<String> meant = List.of(account);
        List<Clue> rivals = doubtful.stream()
                .filter(clue -> !isFor(clue.account(), account) && !isRuledOut(clue))
                .toList();
        if (!rivals.isEmpty()) {
            return several(ListUtils.union(meant, Clue.accounts(rivals)));
        } else if (!carried.unexplained().isEmpty() && exceedsDebtOf(account)) {
            return unexplained(meant);
        }
        boolean more = carried.more()
                || carried.stated().stream().anyMatch(clue -> !isFor(clue.account(), account) && !clue.isUnlettered());
        return more && exceedsDebtOf(account) ? new Unknown(Text.of("match.more", account), meant) : found(account);
    }

    /** The accounts that are surely named. Where they are a payer's, they stand for the payer, unless it is their own document that is named. */
    private List<String> meant() {
        List<String> named = Clue.accounts(counted);
        return named.size() < 2
                ? named
                : counted.stream()
                        .map(clue -> clue.document() != null
                                ? clue.account()
                                : named.stream()
                                        .filter(other -> candidates.hasHadPayer(clue.account(), other))
                                        .findFirst()
                                        .orElseGet(() -> candidates.debtor(clue.account(), payment)))
                        .distinct()
                        .toList();
    }

    /** A listed number is something else if the amount fits the sure one alone. Half of a cut one is, if the sender is the sure one's customer. */
    private boolean isRuledOut(Clue doubtful) {
        return doubtful.standing() == Standing.CUT
                ? counted.stream().anyMatch(this::isSender)
                : counted.stream().anyMatch(this::isDue) && !isDue(doubtful);
    }

    private boolean exceedsDebtOf(String account) {
        Money toPay = Money.sum(
                counted,
                clue -> clue.document() == null || !clue.account().equals(account)
                        ? Money.ZERO
                        : named(clue).toPay());
        return payment.amount().compareTo(toPay) > 0
                && payment.amount().compareTo(candidates.owed(account, payment)) > 0;
    }

    private Found found(String account) {
        return new Found(
                account,
                counted.stream()
                        .filter(clue -> clue.document() != null && isFor(account, clue.account()))
                        .map(clue -> named(clue).number())
                        .distinct()
                        .toList());
    }

    /** A range such as "FV/2026/1-3" that is all one customer's is theirs, whatever the amount. */
    private Match byDoubtfulNumbers(List<Clue> doubtful) {
        List<String> accounts = Clue.accounts(doubtful);
        if (accounts.size() > 1) {
            return several(accounts);
        }
        return doubtful.size() > 1
                        && !carried.more()
                        && doubtful.stream().allMatch(clue -> clue.standing() == Standing.LISTED)
                ? new Found(
                        accounts.get(0),
                        doubtful.stream()
                                .filter(clue -> clue.document() != null)
                                .map(clue -> named(clue).number())
                                .toList())
                : notWhole(accounts);
    }

    private Match byBareNumber() {
        List<String> possible = Clue.accounts(carried.bare());
        List<Clue> whole = carried.bare().stream()
                .filter(clue -> clue.standing() != Standing.PART)
                .toList();
        List<String> borneOut =
                Clue.accounts(carried.bare().stream().filter(this::isBorneOut).toList());
        if (borneOut.size() == 1
                && (Clue.accounts(whole).size() < 2 || candidates.owesJust(borneOut.get(0), payment))) {
            return new Found(borneOut.get(0), List.of());
        } else if (!borneOut.isEmpty()) {
            return several(possible);
        }
        Optional<String> usual = candidates
                .rememberedFor(payment)
                .filter(account -> payment.account().isEmpty());
        if (usual.isPresent()) {
            return candidates.isAsUsual(usual.get(), payment)
                            && possible.stream().allMatch(usual.get()::equals)
                    ? new Found(usual.get(), List.of())
                    : new Unknown(
                            Text.of("match.unusual_title", usual.get()), ListUtils.sum(possible, List.of(usual.get())));
        } else if (!possible.isEmpty()) {
            return new Unknown(Text.of("match.bare_number", Text.firstOf(possible, NAMED)), possible);
        }
        List<String> partly = Clue.accounts(stated(clue -> !clue.isUnlettered()));
        return !partly.isEmpty()
                ? notWhole(partly)
                : new Unknown(
                        payment.account().isEmpty()
                                ? Text.of("match.nothing")
                                : Text.of("cli.unknown_account", payment.account()),
                        carried.ids());
    }

    private boolean isBorneOut(Clue bare) {
        return bare.standing() == Standing.WHOLE
                ? candidates.isLikeSenderOrTitle(bare.account(), payment) || isDue(bare)
                : isSender(bare);
    }

    private Unknown unexplained(List<String> likely) {
        return new Unknown(Text.of("match.collective", carried.unexplained().get(0)), likely);
    }

    private static Unknown notWhole(List<String> accounts) {
        return new Unknown(Text.of("match.not_whole", Text.firstOf(accounts, NAMED)), accounts);
    }

    private static Unknown several(List<String> accounts) {
        return new Unknown(Text.of("match.several", Text.firstOf(accounts, NAMED)), accounts);
    }
}
