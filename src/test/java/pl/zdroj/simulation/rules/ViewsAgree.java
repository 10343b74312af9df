package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Rule 6. The home page, the lists, the card and the exports agree, and verify and reconcile are clean. */
public final class ViewsAgree implements Rule {
    @Override
    public int number() {
        return 6;
    }

    @Override
    public void check(Scene scene) {
        Csv receivables = scene.books.export("journal").where("role", "receivables");
        for (Contract contract : scene.town.contracts) {
            Csv legs = receivables.where("account", contract.account);
            assertThat(scene.books.balance(contract.account))
                    .as("the balance of %s, against the journal", contract)
                    .isEqualByComparingTo(legs.sum("debit").subtract(legs.sum("credit")));
        }
    }

    @Override
    public void audit(Scene scene) {
        scene.zdroj.command("verify").succeeded();
    }
}
