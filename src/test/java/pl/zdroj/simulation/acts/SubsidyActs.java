package pl.zdroj.simulation.acts;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.apache.commons.lang3.ArrayUtils;
import org.assertj.core.data.Offset;
import pl.zdroj.simulation.model.Gmina;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** The gmina is asked for what its subsidy has taken off the bills. */
public final class SubsidyActs {
    /** Each note rounds its own rows. */
    private static final BigDecimal ROUNDING = new BigDecimal("0.02");

    private SubsidyActs() {}

    @Act(monthly = {12, 20})
    static void financeClaimsTheSubsidy(Scene scene) {
        if (scene.oneIn(2)
                || scene.part(Prices.class).subsidy.size() == 1
                || scene.books.export("subsidies").rows().isEmpty()) {
            return;
        }
        scene.tell("Finance claims the subsidy from the gmina.");
        if (!scene.part(Gmina.class).hasAccount) {
            openAccount(scene);
        }
        if (scene.atTerminal()) {
            scene.staff
                    .command("claim-subsidy", "--account", Gmina.ACCOUNT, "--area", "town", "--through", scene.today)
                    .required();
        } else {
            scene.staff.submit(scene.staff
                    .open("/finance/closing")
                    .form("claim_subsidy")
                    .with("account", Gmina.ACCOUNT)
                    .with("day", scene.today));
        }
        Csv legs = scene.books.export("journal").where("role", "subsidies");
        assertThat(legs.sum("credit").subtract(legs.sum("debit")))
                .as("all that has been claimed, against all the subsidy that invoices have given")
                .isCloseTo(
                        scene.books.export("subsidies").sum("net"),
                        Offset.offset(
                                ROUNDING.multiply(BigDecimal.valueOf(legs.rows().size()))));
    }

    private static void openAccount(Scene scene) {
        Object[] cells = Register.set(
                "name",
                Gmina.NAME,
                "nip",
                "3333333333",
                "street",
                Gmina.STREET,
                "postcode",
                "00-950",
                "city",
                "Przykładowo",
                "services",
                "none");
        scene.staff
                .command("customer add", ArrayUtils.addAll(cells, "--account", Gmina.ACCOUNT, "--start", scene.today))
                .required();
        scene.part(Gmina.class).hasAccount = true;
    }
}
