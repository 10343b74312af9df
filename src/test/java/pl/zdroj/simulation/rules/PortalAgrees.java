package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Portal;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Of rule 6: the portal has the office's balance and documents. An act that only looks ends with what it saw. */
public final class PortalAgrees implements Rule {
    private int checked;

    @Override
    public int number() {
        return 6;
    }

    @Override
    public void check(Scene scene) {
        List<Portal.Shown> shown = scene.part(Portal.class).shown;
        shown.stream()
                .skip(checked)
                .filter(one -> one.page().address().equals("/"))
                .forEach(home -> compare(scene, home.to(), home.page()));
        checked = shown.size();
    }

    private static void compare(Scene scene, Contract customer, Page home) {
        BigDecimal figure =
                home.has(".figure") ? Page.amount(home.texts(".figure").get(0)) : BigDecimal.ZERO;
        BigDecimal reserved = RefundsStayPromised.reserved(scene, customer.account);
        assertThat(home.has(".balance dl") ? figure : figure.negate())
                .as("what the portal asks of %s: %s", customer, home.texts(".balance"))
                .isEqualByComparingTo(scene.books.balance(customer.account).add(reserved));
        List<String> listed = home.texts(".documents strong");
        Csv documents = scene.books.export("documents").where("account", customer.account);
        Lists lists = new Lists(scene.books);
        assertThat(listed)
                .as("the documents of %s in the portal", customer)
                .containsAll(documents.show("number"))
                .containsAll(lists.letters(customer.account, "UP|WE|NO|PS", "sent"));
        for (String letter : lists.letters(customer.account, "UP|WE|NO|ZO", "withdrawn")) {
            Broken.unless(
                    !listed.contains(letter)
                            || scene.part(Post.class).left(letter, scene.zdroj).isPresent(),
                    5,
                    "The portal shows %s, which was withdrawn before it left",
                    letter);
        }
        for (Element row : home.html().select(".documents li")) {
            documents
                    .where("number", row.selectFirst("strong").text())
                    .show("gross")
                    .forEach(
                            gross -> assertThat(Page.amount(row.selectFirst("b").text()))
                                    .as("the portal's %s", row.text())
                                    .isEqualByComparingTo(gross));
        }
    }
}
