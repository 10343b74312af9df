package pl.zdroj.simulation.acts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Portal;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** Customers choose how and where their documents reach them. */
public final class ConsentActs {
    private ConsentActs() {}

    @Act(
            weight = 3,
            then = {"billingRun", "withdrawsConsent", "givesAnotherAddress", "clerkSends"})
    static void agreesToEmail(Scene scene) {
        scene.customer(one -> PortalActs.isKnown(scene, one) && !one.person.isFirm() && !one.person.wantsEmail)
                .ifPresent(one -> agree(scene, one));
    }

    @Act(
            weight = 2,
            then = {"clerkSends", "asksForACopy", "comesInByAMailedLink"})
    static void givesAnotherAddress(Scene scene) {
        byEmail(scene).ifPresent(one -> agree(scene, one));
    }

    private static void agree(Scene scene, Contract customer) {
        String mailbox = "konto%s.%d@example.com".formatted(customer.account, scene.between(1, 9999));
        if (comesToTheOffice(scene, customer)) {
            scene.tell("At the office, %s asks for invoices at %s.", customer, mailbox);
            change(scene, customer, Map.of("delivery", "email", "email", mailbox));
        } else {
            scene.tell("In the portal, %s asks for invoices at %s.", customer, mailbox);
            Page page = PortalActs.visit(scene, customer, "/delivery");
            if (!page.has("input[name=email]")) {
                return;
            }
            Form confirmation = scene.part(Portal.class)
                    .followLink(
                            page.form("/delivery").with("email", mailbox),
                            mailbox,
                            scene.zdroj.atPortal(),
                            scene.part(Post.class),
                            scene.zdroj)
                    .form("/link");
            if (scene.oneIn(5)) {
                scene.tell("They never confirm it.");
                return;
            }
            scene.staff.submit(confirmation).required();
        }
        customer.person.email = mailbox;
        customer.person.wantsEmail = true;
    }

    /** Those with a dated row use the portal, which must then find the rows to change by itself. */
    private static boolean comesToTheOffice(Scene scene, Contract customer) {
        return scene.oneIn(3)
                && scene.books
                                .register("accounts")
                                .where("account", customer.account)
                                .rows()
                                .size()
                        == 1;
    }

    /** Rather one whose e-mail waits. */
    private static Optional<Contract> byEmail(Scene scene) {
        List<String> waiting = scene.books
                .export("outbox")
                .where("channel", "email")
                .where("state", "waiting")
                .show("account");
        Predicate<Contract> agreed = one -> PortalActs.isKnown(scene, one) && one.person.wantsEmail;
        return scene.customer(agreed.and(one -> waiting.contains(one.account))).or(() -> scene.customer(agreed));
    }

    @Act(
            weight = 3,
            then = {"clerkSends", "clerkSends", "billingRun", "asksForACopy"})
    static void withdrawsConsent(Scene scene) {
        byEmail(scene).ifPresent(customer -> {
            if (comesToTheOffice(scene, customer)) {
                scene.tell("At the office, %s goes back to paper.", customer);
                change(scene, customer, Map.of("delivery", "paper"));
            } else {
                scene.tell("In the portal, %s goes back to paper.", customer);
                scene.staff
                        .submit(PortalActs.visit(scene, customer, "/delivery").form("withdraw"))
                        .required();
            }
            customer.person.wantsEmail = false;
        });
    }

    static void changesTheirMindJustInTime(Scene scene) {
        if (scene.oneIn(3)) {
            givesAnotherAddress(scene);
        } else {
            withdrawsConsent(scene);
        }
    }

    /** So that sales and withdrawals never leave the town without e-mail. */
    @Act(monthly = {17, 31})
    static void officeAdvertisesEmail(Scene scene) {
        if (scene.town.contracts.stream()
                        .filter(one -> one.person.wantsEmail && !one.hasEnded())
                        .count()
                < 3) {
            agreesToEmail(scene);
        }
    }

    @Act(
            weight = 2,
            then = {"clerkSends", "asksForACopy"})
    static void postIsRedirected(Scene scene) {
        Contract customer = PortalActs.anyOwner(scene);
        String street = "ul. Daleka " + scene.between(1, 99);
        scene.tell("%s asks for their post at %s.", customer, street);
        change(scene, customer, Map.of("mail_street", street, "mail_postcode", "00-902", "mail_city", "Wzorów"));
        customer.person.letterbox = street;
    }

    /** Now and then with today's date, which gives the account a further row. */
    private static void change(Scene scene, Contract customer, Map<String, String> changed) {
        Map<String, String> cells = new TreeMap<>(changed);
        if (!customer.hasEnded() && customer.first.isBefore(scene.today) && scene.oneIn(2)) {
            scene.tell("It is entered as valid from today.");
            cells.put("valid_from", scene.today.toString());
        }
        if (scene.atTerminal()) {
            List<String> options = new ArrayList<>(List.of("--account", customer.account));
            cells.forEach((column, value) -> options.addAll(List.of("--set", column + "=" + value)));
            scene.staff.command("customer edit", options.toArray()).required();
            return;
        }
        String today = scene.books.register("accounts").where("account", customer.account).show("valid_from").stream()
                .filter(from -> from.compareTo(scene.today.toString()) <= 0)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        Form form = scene.staff
                .open("/rows", "kind", "accounts", "owner", customer.account, "key", today)
                .form("save");
        cells.forEach((column, value) -> form.with("cell." + column, value));
        scene.staff.submit(form).required();
    }
}
