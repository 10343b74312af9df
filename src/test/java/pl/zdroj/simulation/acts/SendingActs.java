package pl.zdroj.simulation.acts;

import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Documents and letters leave the office. */
public final class SendingActs {
    private SendingActs() {}

    @Act(
            monthly = {6, 16},
            weight = 8)
    static void clerkSends(Scene scene) {
        if (scene.books.export("outbox").where("state", "waiting").rows().isEmpty()) {
            return;
        } else if (scene.atTerminal()) {
            scene.tell("The operator sends what waits.");
            scene.staff.command("send").required();
        } else {
            scene.tell("The clerk sends what waits.");
            scene.staff.submit(scene.staff.open("/outbox").form("send")).required();
        }
    }
}
