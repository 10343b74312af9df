package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.ArrayUtils;
import pl.zdroj.simulation.model.Bank;
import pl.zdroj.simulation.model.Cashbook;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.rules.Reckoning;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** A clerk finds out whose the money in suspense is. */
public final class SuspenseActs {
    private static final String SETTLE = PayingActs.SETTLE;

    private SuspenseActs() {}

    /** The list is read afresh each time, since one answer can settle other rows. */
    @Act(
            monthly = {21, 28},
            weight = 2,
            then = {"importIsUndone", "paysWithAPoorTitle"})
    static void clerkClearsSuspense(Scene scene) {
        for (int left = scene.between(3, 8); left > 0; left--) {
            scene.any(new Reckoning(scene).rows).ifPresent(row -> settle(scene, row));
        }
    }

    /** By the truth. */
    static void settle(Scene scene, Reckoning.Row row) {
        Remittance payment = row.shows();
        Optional<String> refunded = RefundActs.awaiting(scene, payment);
        if (row.suspected()) {
            boolean real = !row.repeat() || refunded.isPresent();
            scene.tell("The clerk finds that %s is %s.", payment, real ? "money of its own" : "a repeat");
            decide(scene, row.id(), real ? "real" : "repeat", real ? "payment confirm" : "payment dismiss");
        } else if (refunded.isPresent()) {
            put(scene, row, refunded.get(), row.left(), row.left());
        } else if (payment.owners.isEmpty()) {
            scene.tell("The clerk takes %s out of the books.", payment);
            decide(scene, row.id(), "duplicate", "payment dismiss", "--duplicate");
        } else {
            Map<String, BigDecimal> shares = new TreeMap<>(payment.owners);
            payment.decision.ifPresent(
                    made -> shares.merge(made.account(), made.amount().negate(), BigDecimal::add));
            BigDecimal left = row.left();
            for (Map.Entry<String, BigDecimal> share : shares.entrySet()) {
                put(scene, row, share.getKey(), share.getValue(), left);
                left = left.subtract(share.getValue());
            }
            payment.decision = Optional.empty();
        }
    }

    /** A run may have found the payment its customer while the preview was open. */
    private static void require(Scene scene, String id, Outcome outcome) {
        if (!scene.books.export("suspense").where("id", id).rows().isEmpty()) {
            outcome.required();
        }
    }

    private static void decide(Scene scene, String id, String button, String command, Object... options) {
        require(
                scene,
                id,
                scene.atTerminal()
                        ? scene.staff.command(command, ArrayUtils.addAll(options, "--id", id, "--reason", "Telefon"))
                        : scene.staff.submit(
                                scene.staff.open("/payments/one", "id", id).form(button)));
    }

    /** @param account a customer's, or else one of the ledger's */
    private static boolean put(Scene scene, Reckoning.Row row, String account, BigDecimal amount, BigDecimal left) {
        scene.tell("The clerk puts %s zł of %s on %s.", amount, row.shows(), account);
        boolean customer = scene.town.contracts.stream().anyMatch(one -> one.account.equals(account));
        Outcome outcome;
        // A command for a share that fits twice is meant twice, if it is given twice.
        if (amount.equals(left) && scene.atTerminal()) {
            outcome = scene.staff.command(
                    customer ? "payment assign" : "payment dismiss",
                    "--id",
                    row.id(),
                    customer ? "--account" : "--to",
                    account,
                    "--reason",
                    "Telefon");
        } else {
            outcome = scene.staff.submit(scene.staff
                    .open("/payments/one", "id", row.id())
                    .form(customer ? "assign" : "dismiss")
                    .with(customer ? "account" : "ledger_account", account)
                    .with("amount", amount.equals(left) ? "" : amount));
        }
        require(scene, row.id(), outcome);
        return outcome.done();
    }

    private static Optional<Reckoning.Row> untouchedCredit(Scene scene) {
        return scene.any(new Reckoning(scene)
                .rows.stream()
                        .filter(row -> !row.suspected() && row.left().signum() > 0)
                        .filter(row -> row.shows().decision.isEmpty()
                                && row.shows().parts.isEmpty())
                        .filter(row -> !scene.part(Bank.class).notedDays.contains(row.shows().day))
                        .toList());
    }

    @Act(
            weight = 1,
            then = {SETTLE, "clerkTakesAPaymentBack", PayingActs.AGAIN, "closesTheMonth"})
    static void clerkAssignsAPart(Scene scene) {
        untouchedCredit(scene).ifPresent(row -> {
            Map.Entry<String, BigDecimal> owner =
                    row.shows().owners.entrySet().iterator().next();
            BigDecimal share = Purse.part(scene, owner.getValue());
            if (share.compareTo(owner.getValue()) < 0 && put(scene, row, owner.getKey(), share, row.left())) {
                row.shows().decision = Optional.of(new Remittance.Decision(row.id(), owner.getKey(), share));
            }
        });
    }

    /** Only the post's and the bailiff's money stays on a wrong account for days: any other sender would be remembered for it. */
    @Act(
            weight = 2,
            then = {"clerkTakesAPaymentBack", "clerkTakesAPaymentBack", SETTLE, "closesTheMonth"})
    static void clerkSlipsInSuspense(Scene scene) {
        untouchedCredit(scene).ifPresent(row -> {
            String wrong = scene.any(scene.town.contracts).orElseThrow().account;
            if (Set.of(PayingActs.BAILIFF, PayingActs.POST).contains(row.shows().sender)) {
                if (put(scene, row, wrong, row.left(), row.left())) {
                    row.shows().decision = Optional.of(new Remittance.Decision(row.id(), wrong, row.left()));
                }
                return;
            }
            switch (scene.between(1, 3)) {
                case 1 -> {
                    put(scene, row, wrong, row.left(), row.left());
                    back(scene, row.id(), "matched", "unassign");
                }
                case 2 -> {
                    put(scene, row, Cashbook.OTHER, row.left(), row.left());
                    back(scene, row.id(), "removed", "restore");
                }
                default -> {
                    scene.tell("The clerk takes %s for a duplicate.", row.shows());
                    decide(scene, row.id(), "duplicate", "payment dismiss", "--duplicate");
                    back(scene, row.id(), "removed", "restore");
                }
            }
            Broken.unless(
                    new Reckoning(scene).rows.stream().anyMatch(now -> now.id().equals(row.id()) && !now.suspected()),
                    7,
                    "%s does not wait again",
                    row.shows());
        });
    }

    private static void back(Scene scene, String id, String list, String deed) {
        scene.tell("The payment %s is brought back to suspense.", id);
        Optional<Form> form = scene.staff.open("/payments", "state", list).offered(deed, "id", id);
        (form.isEmpty() || scene.atTerminal()
                        ? scene.staff.command("payment " + deed, "--id", id, "--reason", "Pomyłka")
                        : scene.staff.submit(form.get()))
                .required();
    }

    /** One that a clerk has placed wrongly or in part; or else any that Zdrój has placed, since its customer disowns it for a while. */
    @Act(
            weight = 2,
            then = {SETTLE, PayingActs.AGAIN})
    static void clerkTakesAPaymentBack(Scene scene) {
        Optional<Remittance> misplaced = scene.part(Bank.class).told().stream()
                .filter(one -> one.decision.isPresent())
                .findFirst();
        if (misplaced.isPresent()) {
            back(scene, misplaced.get().decision.orElseThrow().id(), "matched", "unassign");
            misplaced.get().decision = Optional.empty();
        } else {
            scene.books
                    .page("/payments", "state", "matched")
                    .forms()
                    .filter(form -> form.value("from").equals(scene.customer().account))
                    .map(form -> form.value("id"))
                    .filter(id -> !id.startsWith("K"))
                    .reduce((earlier, later) -> later)
                    .ifPresent(id -> back(scene, id, "matched", "unassign"));
        }
    }

    @Act(weight = 1, then = SETTLE)
    static void clerkBringsADebitToSuspense(Scene scene) {
        scene.books.page("/payments", "state", "unrelated").offered("restore").ifPresent(form -> {
            back(scene, form.value("id"), "unrelated", "restore");
            scene.tell("It is only the bank's fee, and is taken out again.");
            decide(scene, form.value("id"), "duplicate", "payment dismiss", "--duplicate");
        });
    }
}
