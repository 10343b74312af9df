package pl.zdroj.simulation.acts;

import java.util.List;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.rules.HoldsAreTrue;
import pl.zdroj.simulation.rules.WaterIsBilledOnce;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Invoices are issued. */
public final class RunActs {
    private RunActs() {}

    @Act(
            monthly = {1, 12},
            weight = 3,
            interrupts = true)
    static void billingRun(Scene scene) {
        if (scene.atTerminal()) {
            scene.tell("The operator runs the billing.");
            scene.staff.command("run").required();
        } else {
            scene.tell("The clerk issues the invoices.");
            start(scene, scene.staff.open("/runs").form("start"));
        }
        WaterIsBilledOnce.requireNothingDue(scene, any -> true);
        HoldsAreTrue.requireFresh(scene);
    }

    @Act(monthly = {1, 3})
    static void monthBegins(Scene scene) {
        if (scene.oneIn(6)) {
            PriceActs.newTariff(scene);
        }
    }

    @Act(weight = 2)
    static void routeIsBilled(Scene scene) {
        String route = scene.house.route;
        scene.tell("Route %s is billed.", route);
        if (scene.atTerminal()) {
            scene.staff.command("run", "--route", route).required();
        } else {
            start(scene, scene.staff.open("/runs").form("start").with("route", route));
        }
        WaterIsBilledOnce.requireNothingDue(scene, one -> one.house.route.equals(route));
    }

    @Act(weight = 2)
    static void accountIsBilled(Scene scene) {
        List<Contract> contracts = scene.town.contractsAt(scene.house);
        bill(scene, contracts.get(contracts.size() - (contracts.size() > 1 && scene.oneIn(2) ? 2 : 1)));
    }

    static void bill(Scene scene, Contract contract) {
        scene.tell("%s is billed alone.", contract);
        if (scene.atTerminal()) {
            scene.staff.command("run", "--account", contract.account).required();
        } else {
            start(scene, scene.staff.open("/runs").form("start").with("account", contract.account));
        }
        WaterIsBilledOnce.requireNothingDue(scene, contract::equals);
    }

    static void start(Scene scene, Form run) {
        scene.staff.submit(run).required();
    }
}
