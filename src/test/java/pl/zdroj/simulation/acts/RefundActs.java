package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.Strings;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Refunds;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.rules.Reckoning;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Overpayments are given back. */
public final class RefundActs {
    private static final String TITLE = "Zwrot nadplaty, odbiorca ";
    private static final String PAY = "refundIsPaid";
    private static final String ORDER = "refundsAreOrdered";
    private static final String MAKE = "bankMakesTheRefunds";
    private static final String UNDO = "refundIsReversed";

    private RefundActs() {}

    /** Not while a debit of theirs waits, which a refund of its amount would be taken for. */
    private static Optional<Contract> overpaid(Scene scene) {
        List<Reckoning.Row> waiting = new Reckoning(scene).rows;
        return scene.customer(one -> Purse.overpaid(scene, one).signum() > 0
                && scene.part(Bank.class).underWay(one.account).signum() >= 0
                && waiting.stream()
                        .noneMatch(row ->
                                row.left().signum() < 0 && row.shows().owners.containsKey(one.account)));
    }

    /** A run may have used the overpayment while the preview was open. */
    private static boolean isDone(Scene scene, Contract customer, BigDecimal amount, Outcome outcome) {
        return (Purse.overpaid(scene, customer).compareTo(amount) < 0 ? outcome : outcome.required()).done();
    }

    @Act(
            weight = 3,
            then = {PAY, PAY, ORDER, "billingRun", "billingRun", "asksForARefund", "refundIsDropped"})
    static void asksForARefund(Scene scene) {
        overpaid(scene).ifPresent(customer -> {
            BigDecimal all = Purse.overpaid(scene, customer);
            BigDecimal amount = scene.oneIn(3) ? Purse.part(scene, all) : all;
            boolean atDesk = scene.oneIn(3);
            String to = Remittance.Sender.of(customer).bankAccount();
            scene.tell("%s asks for %s zł back, %s.", customer, amount, atDesk ? "in cash" : "by transfer");
            Outcome outcome = scene.atTerminal()
                    ? scene.staff.command(
                            "refunds ask",
                            "--account",
                            customer.account,
                            "--amount",
                            amount,
                            "--reason",
                            "Wniosek",
                            atDesk ? "--cash" : "--to=" + to)
                    : scene.staff.submit(Purse.card(scene, customer.account)
                            .form("ask_refund")
                            .with("amount", amount)
                            .with("payout", atDesk ? "desk" : "transfer")
                            .with("bank_address", to));
            if (isDone(scene, customer, amount, outcome)) {
                scene.part(Refunds.class).accept(customer.account, amount, scene.today, atDesk);
            }
        });
    }

    @Act(weight = 1)
    static void refundIsDropped(Scene scene) {
        Map<String, Refunds.Request> waiting = scene.part(Refunds.class).waiting;
        scene.customer(one -> waiting.containsKey(one.account)).ifPresent(customer -> {
            scene.tell("%s no longer wants the refund.", customer);
            (scene.atTerminal()
                            ? scene.staff.command(
                                    "refunds drop", "--account", customer.account, "--reason", "Rezygnacja")
                            : scene.staff.submit(
                                    scene.staff.open("/refunds").form("drop_refund", "account", customer.account)))
                    .required();
            waiting.remove(customer.account);
        });
    }

    /** With a request or without, whole or in part, in any of the three ways. */
    @Act(
            weight = 3,
            then = {MAKE, MAKE, UNDO, PAY, "voucherIsCancelled"})
    static void refundIsPaid(Scene scene) {
        overpaid(scene).ifPresent(customer -> {
            BigDecimal all = Purse.overpaid(scene, customer);
            Optional<BigDecimal> asked = Optional.ofNullable(
                            scene.part(Refunds.class).waiting.get(customer.account))
                    .map(request -> request.amount)
                    .filter(amount -> amount.compareTo(all) <= 0);
            BigDecimal amount = scene.oneIn(2) ? Purse.part(scene, asked.orElse(all)) : asked.orElse(all);
            Object typed = asked.equals(Optional.of(amount)) ? "" : amount;
            switch (scene.between(1, 3)) {
                case 1 -> inCash(scene, customer, amount, typed);
                case 2 -> byTheCard(scene, customer, amount, typed);
                default -> byHand(scene, customer, amount, typed);
            }
        });
    }

    private static void inCash(Scene scene, Contract customer, BigDecimal amount, Object typed) {
        if (scene.part(Cashbook.class).cash().compareTo(amount) < 0) {
            TillActs.topUp(scene, amount);
        }
        scene.tell("%s is given %s zł back at the till.", customer, amount);
        Outcome outcome = TillActs.atTerminal(scene, amount.negate())
                ? scene.staff.command("cash refund", "--account", customer.account, "--amount", amount)
                : scene.staff.submit(TillActs.desk(scene)
                        .form("pay_out")
                        .with("account", customer.account)
                        .with("amount", typed));
        if (isDone(scene, customer, amount, outcome)) {
            scene.part(Refunds.class).paid(TillActs.issued(scene, Cashbook.TILL, customer.account, amount.negate()));
        }
    }

    private static void byTheCard(Scene scene, Contract customer, BigDecimal amount, Object typed) {
        scene.tell("The clerk refunds %s zł from the card of %s.", amount, customer);
        Outcome outcome = scene.staff.submit(Purse.card(scene, customer.account)
                .form("refund")
                .with("amount", typed)
                .with("bank_address", Remittance.Sender.of(customer).bankAccount()));
        if (isDone(scene, customer, amount, outcome)) {
            requireInAFile(scene, booked(scene, customer.account, amount));
        }
    }

    private static void byHand(Scene scene, Contract customer, BigDecimal amount, Object typed) {
        scene.tell("A refund of %s zł to %s is ordered at the bank by hand, and booked.", amount, customer);
        Outcome outcome = scene.atTerminal()
                ? scene.staff.command(
                        "refund", "--account", customer.account, "--amount", amount, "--reason", "Przelew")
                : scene.staff.submit(Purse.card(scene, customer.account)
                        .form("record_refund")
                        .with("amount", typed));
        if (isDone(scene, customer, amount, outcome)) {
            booked(scene, customer.account, amount);
        }
    }

    private static Cashbook.Item booked(Scene scene, String account, BigDecimal amount) {
        Cashbook.Item refund = scene.part(Cashbook.class)
                .add(Purse.lastEntry(scene, account, "refund"), Cashbook.BANK, account, amount.negate());
        scene.part(Refunds.class).paid(refund);
        return refund;
    }

    private static void requireInAFile(Scene scene, Cashbook.Item refund) {
        String grosze = "," + refund.amount().negate().movePointRight(2) + ",";
        Page list = scene.books.page("/refunds");
        Broken.unless(
                list.html().select("a[href^=/refunds/file]").eachAttr("href").stream()
                        .flatMap(file -> scene.books.page(file).body().lines())
                        .anyMatch(line -> line.contains(grosze) && line.contains(refund.account())),
                5,
                "The refund of %s zł to %s is booked, and is in no file for the bank",
                refund.amount().negate(),
                refund.account());
    }

    /** A request whose money has been taken back is left out, unless more has come meanwhile. */
    @Act(
            weight = 2,
            then = {MAKE, MAKE, UNDO})
    static void refundsAreOrdered(Scene scene) {
        Map<String, Refunds.Request> due = new TreeMap<>(scene.part(Refunds.class).waiting);
        due.values().removeIf(request -> request.atDesk);
        List<String> covered = due.keySet().stream()
                .filter(account ->
                        Purse.overpaid(scene, scene.town.contract(account)).compareTo(due.get(account).amount) >= 0)
                .toList();
        if (covered.isEmpty()) {
            return;
        }
        scene.tell("The refunds to %s are written to a file for the bank.", covered);
        Path file = scene.zdroj.utility.folder.resolve(
                "zwroty-" + scene.part(Bank.class).nextNumber() + ".pli");
        (scene.atTerminal()
                        ? scene.staff.command("refunds file", "--out", file)
                        : scene.staff.submit(scene.staff.open("/refunds").form("order_refunds")))
                .required();
        List<String> left =
                scene.books.export("refunds").where("state", "asked").show("account");
        due.forEach((account, request) -> {
            if (covered.contains(account) || !left.contains(account)) {
                requireInAFile(scene, booked(scene, account, request.amount));
            }
        });
    }

    @Act(
            weight = 1,
            then = {PAY, ORDER, "billingRun"})
    static void refundIsReversed(Scene scene) {
        Refunds refunds = scene.part(Refunds.class);
        scene.any(refunds.ordered).ifPresent(refund -> {
            scene.tell(
                    "The refund of %s zł to %s is called off at the bank, and reversed.",
                    refund.amount().negate(), refund.account());
            Purse.reverse(scene, refund);
            refunds.unpaid(refund);
        });
    }

    /** One in four comes back from a closed account. */
    @Act(
            weight = 1,
            then = {PayingActs.AGAIN, PayingActs.SETTLE})
    static void bankMakesTheRefunds(Scene scene) {
        if (!scene.part(Refunds.class).ordered.isEmpty()) {
            makeOrderedTransfers(scene);
            BankPost.soon(scene);
        }
    }

    static void makeOrderedTransfers(Scene scene) {
        Bank bank = scene.part(Bank.class);
        for (Cashbook.Item refund : scene.part(Refunds.class).ordered) {
            Remittance.Sender to = Remittance.Sender.of(scene.town.contract(refund.account()));
            Remittance debit = bank.debit(
                    scene.today, to, TITLE + refund.account(), refund.amount().negate());
            scene.tell(
                    "The bank makes the refund of %s zł to %s.", refund.amount().negate(), to.name());
            if (scene.oneIn(4)) {
                scene.tell("Their bank sends it back.");
                bank.move(
                        scene.today,
                        to,
                        debit.title,
                        Map.of(refund.account(), refund.amount().negate()));
            }
        }
        scene.part(Refunds.class).ordered.clear();
    }

    /** The account whose refund this debit is, if the list of refunds still waits for it. */
    static Optional<String> awaiting(Scene scene, Remittance debit) {
        String account = Strings.CS.removeStart(debit.title, TITLE);
        long unmade = scene.part(Refunds.class).ordered.stream()
                .filter(refund ->
                        refund.account().equals(account) && refund.amount().equals(debit.amount))
                .count();
        Csv booked = scene.books.export("refunds").where("state", "booked").where("account", account);
        return Optional.of(account)
                .filter(any -> booked.where("amount", debit.amount.negate().toPlainString())
                                .rows()
                                .size()
                        > unmade);
    }
}
