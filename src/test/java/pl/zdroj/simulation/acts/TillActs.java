package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** The cash desk. */
public final class TillActs {
    private TillActs() {}

    @Act(weight = 6, interrupts = true)
    static void paysAtTheTill(Scene scene) {
        Contract customer = scene.customer();
        BigDecimal amount = scene.zloty(20, 300);
        scene.tell("%s pays %s zł at the till.", customer, amount);
        (scene.atTerminal()
                        ? scene.staff.command("cash take", "--account", customer.account, "--amount", amount)
                        : scene.staff.submit(scene.staff
                                .as(FirstDay.CASHIER)
                                .open("/cash")
                                .form("take")
                                .with("account", customer.account)
                                .with("amount", amount)))
                .required();
    }
}
