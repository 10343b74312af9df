package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.ObjectUtils;
import pl.zdroj.simulation.model.Agreements;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Wording;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** People fall behind with their bills, and come to terms with the office. */
public final class ArrangementActs {
    private ArrangementActs() {}

    /** By the form, or by the command with a reason. */
    static void enter(Scene scene, Supplier<Form> form, String command, Object... options) {
        (scene.atTerminal()
                        ? scene.staff.command(command, ArrayUtils.addAll(options, "--reason", "Wniosek"))
                        : scene.staff.submit(form.get()))
                .required();
    }

    /** A cut-off takes half a year of this where bills are monthly, and longer elsewhere. */
    @Act(monthly = {1, 3})
    static void fallsOnHardTimes(Scene scene) {
        if (scene.town.contracts.stream().noneMatch(one -> one.person.paysNothing && !one.hasEnded())) {
            boolean anybody = scene.oneIn(4);
            Register.living(scene, one -> anybody || one.house.cycle == 1).ifPresent(customer -> {
                scene.tell("%s stops paying.", customer);
                customer.person.paysNothing = true;
            });
        }
    }

    /** Rather one to whom a letter is about to leave. */
    private static Optional<Contract> debtor(Scene scene, Predicate<Contract> suitable) {
        Lists lists = new Lists(scene.books);
        Predicate<Contract> owing =
                suitable.and(one -> lists.arrears(one.account).signum() > 0);
        return scene.customer(owing.and(one ->
                        !lists.letters(one.account, "UP|WE|ZO|NO", "waiting").isEmpty()))
                .or(() -> scene.customer(owing));
    }

    /** Somebody who has stopped paying comes to terms only once a cut-off is near. */
    private static Optional<Contract> willingDebtor(Scene scene) {
        Lists lists = new Lists(scene.books);
        return debtor(
                scene,
                one -> !Purse.isDebtor(scene, one)
                        || !lists.letters(one.account, "ZO", "waiting", "sent").isEmpty());
    }

    @Act(
            monthly = {22, 31},
            weight = 2,
            then = {"clerkSends", "clerkCallsOffCutOffs"})
    static void debtorPays(Scene scene) {
        willingDebtor(scene).ifPresent(customer -> {
            BigDecimal arrears = new Lists(scene.books).arrears(customer.account);
            boolean all = !scene.oneIn(3);
            TillActs.take(scene, customer, all ? arrears : arrears.min(scene.zloty(20, 200)));
            customer.person.paysNothing &= !all;
        });
    }

    @Act(
            weight = 3,
            then = {"clerkReminds", "clerkSends", "costsAreAdded", "paysAnInstalment", "planIsEnded"})
    static void agreesInstalments(Scene scene) {
        willingDebtor(scene).ifPresent(customer -> {
            Agreements.Plan plan = new Agreements.Plan(
                    scene.today,
                    new Lists(scene.books).arrears(customer.account),
                    scene.between(2, 5),
                    scene.today.plusDays(scene.between(5, 45)));
            scene.tell("%s agrees to %d instalments, from %s.", customer, plan.instalments(), plan.first());
            scene.staff.takeManner();
            enter(
                    scene,
                    () -> DunningActs.card(scene, customer.account)
                            .form("plan")
                            .with("instalments", plan.instalments())
                            .with("day", plan.first()),
                    "debt plan",
                    "--account",
                    customer.account,
                    "--instalments",
                    plan.instalments(),
                    "--first",
                    plan.first());
            scene.part(Agreements.class).plans.put(customer.account, plan);
            scene.part(Agreements.class).acknowledged.put(customer.account, scene.today);
        });
    }

    @Act(monthly = {1, 10})
    static void paysAnInstalment(Scene scene) {
        scene.part(Agreements.class).plans.forEach((account, plan) -> {
            BigDecimal due = plan.stillToCome(scene.today).subtract(plan.stillToCome(scene.today.plusMonths(1)));
            if (due.signum() > 0 && !scene.oneIn(4)) {
                TillActs.take(scene, scene.town.contract(account), due);
            }
        });
    }

    @Act(
            weight = 1,
            then = {"clerkReminds"})
    static void planIsEnded(Scene scene) {
        Map<String, Agreements.Plan> plans = scene.part(Agreements.class).plans;
        scene.customer(one -> plans.containsKey(one.account)).ifPresent(customer -> {
            scene.tell("The clerk ends the instalments of %s.", customer);
            enter(
                    scene,
                    () -> DunningActs.card(scene, customer.account).form("end_plan"),
                    "debt end-plan",
                    "--account",
                    customer.account);
            plans.remove(customer.account);
        });
    }

    @Act(
            weight = 2,
            then = {"clerkReminds", "clerkSends"})
    static void costsAreAdded(Scene scene) {
        Map<String, Agreements.Plan> plans = scene.part(Agreements.class).plans;
        debtor(scene, one -> plans.containsKey(one.account))
                .or(() -> debtor(scene, any -> true))
                .ifPresent(customer -> {
                    BigDecimal costs = scene.zloty(10, 40);
                    scene.tell("The clerk adds costs of %s zł to the debt of %s.", costs, customer);
                    enter(
                            scene,
                            () -> DunningActs.card(scene, customer.account)
                                    .form("costs")
                                    .with("amount", costs),
                            "debt costs",
                            "--account",
                            customer.account,
                            "--amount",
                            costs,
                            "--confirm");
                });
    }

    private static void aboutAnInvoice(Scene scene, BiConsumer<Contract, Wording.Owed> act) {
        debtor(scene, any -> true)
                .ifPresent(customer -> scene.any(new Lists(scene.books)
                                .unpaid(customer.account).stream()
                                        .filter(debt -> debt.reference().startsWith("FV/"))
                                        .filter(debt -> !scene.part(Agreements.class)
                                                .disputed
                                                .contains(debt.reference()))
                                        .toList())
                        .ifPresent(debt -> act.accept(customer, debt)));
    }

    @Act(
            weight = 2,
            then = {"clerkSends", "clerkReminds", "clerkChargesInterest"})
    static void defersAnInvoice(Scene scene) {
        aboutAnInvoice(scene, (customer, debt) -> {
            LocalDate until = ObjectUtils.max(debt.due(), scene.today).plusDays(scene.between(5, 40));
            scene.tell("%s may pay %s by %s.", customer, debt.reference(), until);
            enter(
                    scene,
                    () -> DunningActs.card(scene, customer.account)
                            .form("defer")
                            .with("document", debt.reference())
                            .with("day", until),
                    "debt defer",
                    "--account",
                    customer.account,
                    "--number",
                    debt.reference(),
                    "--until",
                    until);
            scene.part(Agreements.class).deferredUntil.put(debt.reference(), until);
        });
    }

    @Act(
            weight = 2,
            then = {"clerkSends", "clerkReminds", "clerkChargesInterest", "disputeEnds"})
    static void disputesAnInvoice(Scene scene) {
        aboutAnInvoice(scene, (customer, debt) -> {
            String invoice = debt.reference();
            scene.tell("%s disputes %s.", customer, invoice);
            Runnable dispute = () -> enter(
                    scene,
                    () -> DunningActs.card(scene, customer.account).form("dispute", "document", invoice),
                    "debt dispute",
                    "--account",
                    customer.account,
                    "--number",
                    invoice);
            if (scene.oneIn(4)) {
                scene.staff.thereAndBack(() -> {
                    dispute.run();
                    endDispute(scene, invoice);
                });
            } else {
                dispute.run();
                scene.part(Agreements.class).disputed.add(invoice);
            }
        });
    }

    @Act(monthly = {8, 16})
    static void disputeEnds(Scene scene) {
        Set<String> disputed = scene.part(Agreements.class).disputed;
        scene.any(List.copyOf(disputed)).filter(any -> scene.oneIn(2)).ifPresent(invoice -> {
            endDispute(scene, invoice);
            disputed.remove(invoice);
        });
    }

    /** The card has the button only while the invoice is unpaid. */
    private static void endDispute(Scene scene, String invoice) {
        String account = new Lists(scene.books).accountOf(invoice);
        scene.tell("The dispute about %s ends.", invoice);
        DunningActs.card(scene, account)
                .offered("end_dispute", "document", invoice)
                .filter(form -> !scene.atTerminal())
                .map(scene.staff::submit)
                .orElseGet(() -> scene.staff.command(
                        "debt dispute", "--account", account, "--number", invoice, "--end", "--reason", "Wyjaśniono"))
                .required();
    }
}
