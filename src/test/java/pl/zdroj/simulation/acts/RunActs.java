package pl.zdroj.simulation.acts;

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
            scene.staff.submit(scene.staff.open("/runs").form("start")).required();
        }
    }
}
