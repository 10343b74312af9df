package pl.zdroj.simulation.rules;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;

/** Rule 6, for the list of runs: it says what each has issued, and every document is some run's. */
public final class RunsAreListed implements Rule {
    private final Set<String> finished = new HashSet<>();
    private final Set<String> listed = new HashSet<>();

    @Override
    public int number() {
        return 6;
    }

    @Override
    public void check(Scene scene) {
        Csv documents = scene.books.export("documents");
        Page runs = scene.books.page("/runs");
        for (Element row : runs.html().select("#runs tbody tr")) {
            String address = row.selectFirst("a").attr("href");
            if (finished.add(address)) {
                checkRun(row, scene.books.page(address), documents);
            }
        }
        List<String> unlisted = ListUtils.removeAll(documents.show("number"), listed);
        Broken.unless(unlisted.isEmpty(), 6, "No run's page lists %s", unlisted);
        Broken.unless(
                !runs.has("main > p.note.bad:not([role=alert])") || !runs.has("#runs tbody tr:first-child .badge.good"),
                6,
                "The last run was stopped, but is listed as finished: %s",
                runs.text());
    }

    private void checkRun(Element row, Page run, Csv documents) {
        String name = "The run " + row.child(0).text();
        List<Element> issued = run.html().select("#issued tbody tr");
        BigDecimal gross = BigDecimal.ZERO;
        for (Element line : issued) {
            String number = line.child(0).text();
            BigDecimal amount = Page.amount(line.child(7).text());
            Broken.unless(listed.add(number), 3, "Two runs have issued %s", number);
            documents
                    .where("number", number)
                    .show("gross")
                    .forEach(exported -> ViewsAgree.same(
                            amount, new BigDecimal(exported), name + " has " + number + " at", "the export"));
            gross = gross.add(amount);
        }
        ViewsAgree.same(
                new BigDecimal(row.child(4).text()),
                BigDecimal.valueOf(issued.size()),
                name + " counts documents",
                "its page");
        ViewsAgree.same(Page.amount(row.child(5).text()), gross, name + " is listed at", "its page");
    }
}
