package pl.zdroj.simulation.rules;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.collections4.ListUtils;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Books;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Result;

/** Rule 6. The home page, the lists, the cards and the exports agree, and verify and reconcile are clean. */
public final class ViewsAgree implements Rule {
    private static final List<String> AGES =
            List.of("not_due", "days_1_30", "days_31_60", "days_61_90", "days_91_180", "days_181_365", "days_over_365");

    @Override
    public int number() {
        return 6;
    }

    @Override
    public void check(Scene scene) {
        Csv receivables = scene.books.export("journal").where("role", "receivables");
        for (Contract contract : scene.town.contracts) {
            Csv legs = receivables.where("account", contract.account);
            BigDecimal balance = scene.books.balance(contract.account);
            same(balance, legs.sum("debit").subtract(legs.sum("credit")), "The balance of " + contract, "the journal");
            same(balance, aging(scene, contract).sum("balance"), "The balance of " + contract, "the aging");
        }
        homeCountsTheLists(scene.books);
        cardAgrees(scene, scene.customer());
        Page health = scene.books.page("/health");
        Broken.unless(
                health.status() == 200
                        || (scene.zdroj.mayRememberFullDisk() && health.body().contains("failed")),
                6,
                "All is well, but /health says %s",
                health.body());
    }

    @Override
    public void audit(Scene scene) {
        scene.town.contracts.forEach(contract -> cardAgrees(scene, contract));
        for (Result result : List.of(
                scene.zdroj.command("verify"),
                scene.zdroj.command("reconcile"),
                scene.zdroj.command(
                        "reconcile", "--month", YearMonth.from(scene.today).minusMonths(1)))) {
            Broken.unless(
                    result.status() == 0, 6, "A check of the books finds faults: %s%s", result.out(), result.err());
        }
    }

    private static void homeCountsTheLists(Books books) {
        Page home = books.page("/");
        int corrections =
                books.rows("/holds/corrections", "waiting_corrections").size();
        List<String> states = books.export("outbox").show("state");
        counts(home, "a[href=/holds]", books.rows("/holds", "holds").size() - corrections);
        counts(home, "a[href=/holds/corrections]", corrections);
        counts(
                home,
                "a[href=/holds/cancelled]",
                books.rows("/holds/cancelled", "undecided").size());
        counts(home, "a[href=/files]", books.rows("/files", "rejected").size());
        counts(home, "a[href=/inbox]", books.rows("/inbox", "inbox").size());
        counts(home, "a[href=/payments]", books.rows("/payments", "payments").size());
        counts(home, "a[href=/payments]", books.export("suspense").rows().size());
        counts(
                home,
                "a[href=/refunds]",
                books.export("refunds").where("state", "asked").rows().size());
        counts(home, ".bad a[href=/outbox]", books.rows("/outbox", "troubled").size());
        counts(
                home,
                ".bad a[href=/outbox]",
                ListUtils.retainAll(states, Set.of("uncertain", "rejected")).size());
        counts(
                home,
                ".plain a[href=/outbox]",
                ListUtils.retainAll(states, Set.of("waiting", "blocked", "sending"))
                        .size());
        Page runs = books.page("/runs");
        if (runs.offered("restart").isPresent() || runs.has("#runs tbody tr:first-child .badge.good")) {
            counts(home, ".bad a[href=/runs]", runs.offered("restart").stream().count());
        }
    }

    private static void counts(Page home, String task, long listed) {
        int counted = home.texts(".todo " + task + " b").stream()
                .mapToInt(Integer::parseInt)
                .sum();
        Broken.unless(
                counted == listed,
                6,
                "The home page counts %d at %s, but %d are listed. It says: %s",
                counted,
                task,
                listed,
                home.text());
    }

    private static void cardAgrees(Scene scene, Contract customer) {
        Page card = scene.books.page("/accounts/one", "id", customer.account);
        String where = "The card of " + customer;
        Csv aging = aging(scene, customer);
        BigDecimal reserved = RefundsStayPromised.reserved(scene, customer.account);
        BigDecimal toPay = scene.books.balance(customer.account).add(reserved);
        BigDecimal open = AGES.stream().map(aging::sum).reduce(BigDecimal.ZERO, BigDecimal::add);
        same(Page.amount(card.texts(".tiles dd").get(0)), toPay.abs(), where + " has the balance", "the exports");
        same(
                Page.amount(card.texts(".tiles dd").get(reserved.signum() + 1)),
                open.subtract(aging.sum("not_due")),
                where + " has as overdue",
                "the aging");

        List<Element> documents = scene.books.rows("/accounts/one", "documents", "id", customer.account);
        BigDecimal unpaid = documents.stream()
                .flatMap(row -> row.select(".badge:matches(\\d)").stream())
                .map(badge -> Page.amount(badge.text()))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        Broken.unless(
                unpaid.compareTo(open) <= 0,
                6,
                "%s shows %s zł of documents to pay, but only %s is owed",
                where,
                unpaid,
                open);
        for (Map<String, String> issued : scene.books
                .export("documents")
                .where("account", customer.account)
                .rows()) {
            List<BigDecimal> shown = documents.stream()
                    .filter(row -> row.child(0).text().equals(issued.get("number")))
                    .map(row -> Page.amount(row.child(3).text()))
                    .toList();
            Broken.unless(
                    shown.equals(List.of(new BigDecimal(issued.get("gross")))),
                    6,
                    "%s shows %s for %s, which is for %s zł",
                    where,
                    shown,
                    issued.get("number"),
                    issued.get("gross"));
        }
        boolean listed = scene.books.rows("/holds", "holds").stream()
                .anyMatch(row -> row.child(0).text().equals(customer.account));
        Broken.unless(
                listed == card.has(".note a[href^=/holds/one]"),
                6,
                "%s and the list of holds disagree on whether it is held",
                where);
    }

    private static Csv aging(Scene scene, Contract customer) {
        return scene.books.export("aging").where("account", customer.account);
    }

    static void same(BigDecimal one, BigDecimal other, String what, String source) {
        Broken.unless(one.compareTo(other) == 0, 6, "%s: %s, but by %s it is %s", what, one, source, other);
    }
}
