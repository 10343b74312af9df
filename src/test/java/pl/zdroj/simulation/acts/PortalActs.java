package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.simulation.model.Remittance;
import pl.zdroj.simulation.model.Requests;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Browser;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Holds;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Portal;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.office.Reach;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Disk;

/** Customers come into the portal, look around, and write to the office. */
public final class PortalActs {
    /** The portal takes ten codes from one address in a quarter of an hour. */
    private static final int AT_ONCE = 7;

    private PortalActs() {}

    /** A page of the portal, with a new code if the customer has none. */
    static Page visit(Scene scene, Contract customer, String address, Object... query) {
        Portal portal = scene.part(Portal.class);
        if (!portal.codes.containsKey(customer)) {
            printCode(scene, customer);
        }
        return portal.open(customer, scene.zdroj, address, query);
    }

    private static void printCode(Scene scene, Contract customer) {
        scene.tell("The clerk prints a code for the portal, and gives it to %s.", customer);
        byte[] letter;
        if (scene.oneIn(8)) {
            Path file = scene.zdroj.utility.folder.resolve("kod.pdf");
            scene.zdroj
                    .command("portal-code", "--account", customer.account, "--out", file)
                    .succeeded();
            Reach.done("zdroj portal-code");
            letter = Disk.bytes(file);
        } else {
            letter = Portal.send(card(scene, customer).form("print_code")).bytes();
        }
        scene.part(Portal.class).codes.put(customer, Portal.codeIn(letter, customer.person));
    }

    private static Page card(Scene scene, Contract customer) {
        return scene.staff.open("/accounts/one", "id", customer.account);
    }

    /** Any of the house's customers, also one who has left. */
    static Contract anyOwner(Scene scene) {
        return scene.any(scene.town.contractsAt(scene.house).stream()
                        .filter(one -> isKnown(scene, one))
                        .toList())
                .or(() -> scene.customer(one -> isKnown(scene, one)))
                .orElseThrow();
    }

    /** Whether the register has them under a name that the office knows to be theirs. */
    static boolean isKnown(Scene scene, Contract contract) {
        Holds holds = Holds.of(scene.books);
        return !contract.erased
                && contract.stranger.isEmpty()
                && !(holds.isListed(contract)
                        && holds.page(contract).offered("/holds/rename").isPresent());
    }

    @Act(monthly = {14, 24})
    static void customersCheckTheirBalances(Scene scene) {
        List<Contract> customers = new ArrayList<>(scene.town.contracts);
        customers.removeIf(one -> !isKnown(scene, one));
        Collections.shuffle(customers, new Random(scene.between(0, 999)));
        for (Contract customer : customers.subList(0, Math.min(AT_ONCE, customers.size()))) {
            scene.tell("%s looks at the portal.", customer);
            Page home = visit(scene, customer, "/");
            if (scene.town.contractsAt(customer.house).size() > 1 && home.has("a[href^=/working]")) {
                scene.part(Portal.class).see(customer, home.follow("a[href^=/working]"));
            }
        }
    }

    @Act(
            weight = 4,
            then = {"complains", "asksForRefundInThePortal", "givesAReading", "agreesToEmail"})
    static void readsTheirDocuments(Scene scene) {
        Contract customer = anyOwner(scene);
        scene.tell("%s reads their documents in the portal.", customer);
        Page home = visit(scene, customer, "/");
        Portal portal = scene.part(Portal.class);
        for (String kind : List.of("/pdf", "/working")) {
            scene.any(home.html().select("a[href^=" + kind + "]").eachAttr("href"))
                    .map(address -> portal.see(customer, home.browser().open(address)))
                    .ifPresent(page -> Broken.unless(
                            page.status() == 200, 6, "The portal lists %s, and does not give it", page.address()));
            scene.any(scene.books.export("documents").rows().stream()
                            .filter(row -> !row.get("account").equals(customer.account))
                            .map(row -> row.get("number"))
                            .toList())
                    .ifPresent(other -> Broken.unless(
                            home.browser().open(kind, "number", other).status() == 404,
                            4,
                            "%s mistypes a number, and is shown %s",
                            customer,
                            other));
        }
        List.of("/reading", "/delivery").forEach(page -> visit(scene, customer, page));
        if (scene.oneIn(3)) {
            Portal.send(home.form("/logout"));
            Broken.unless(Portal.isOutside(home.browser().open("/")), 4, "%s has left, and is still in", customer);
        }
    }

    /** Neither of the two people on an account may see the other's data. */
    @Act(
            monthly = {1, 28},
            weight = 1)
    static void strangerComesToThePortal(Scene scene) {
        scene.customer(one -> one.stranger.isPresent()).ifPresent(account -> {
            Person stranger = account.stranger.orElseThrow();
            scene.tell("%s gets a code for the portal, while the account is still that of %s.", stranger, account);
            Optional.ofNullable(scene.part(Portal.class).codes.remove(account))
                    .map(old -> Portal.enter(scene.zdroj.atPortal().open("/login"), account.account, old))
                    .ifPresent(page -> Broken.unless(Portal.isOutside(page), 4, "The old code shows: %s", page.text()));
            String code = Portal.codeIn(
                    Portal.send(card(scene, account).form("print_code")).bytes(), stranger);
            Page home = Portal.enter(scene.zdroj.atPortal().open("/login"), account.account, code);
            Broken.unless(
                    !home.has(".documents li, .use li, .balance dl")
                            && !home.text().contains(account.person.name),
                    4,
                    "%s is shown what belongs to %s: %s",
                    stranger,
                    account,
                    home.text());
        });
    }

    @Act(
            weight = 2,
            then = {"givesAnotherAddress", "readsTheirDocuments"})
    static void comesInByAMailedLink(Scene scene) {
        Contract customer = anyOwner(scene);
        Browser phone = scene.zdroj.atPortal();
        Function<String, Form> asking = address -> phone.open("/login")
                .form("/login/link")
                .with("account", customer.account)
                .with("email", address);

        Person other = anyOwner(scene).person;
        if (other != customer.person) {
            scene.tell("%s asks for a link to the portal, with the number of %s.", other, customer);
            Portal.send(asking.apply(other.email));
        }
        scene.tell("%s comes into the portal by a mailed link.", customer);
        Portal portal = scene.part(Portal.class);
        String mailbox = customer.person.email;
        Page link = portal.followLink(asking.apply(mailbox), mailbox, phone, scene.part(Post.class), scene.zdroj);
        Page home = portal.see(customer, Portal.send(link.form("/link")));
        Broken.unless(home.address().equals("/"), 0, "The link does not let in: %s", home.text());
        Broken.unless(scene.zdroj.atPortal().open(link.address()).status() != 200, 4, "The link works twice");
    }

    @Act(
            weight = 1,
            then = {"readsTheirDocuments"})
    static void losesTheirCode(Scene scene) {
        Portal portal = scene.part(Portal.class);
        scene.customer(one -> isKnown(scene, one) && portal.codes.containsKey(one))
                .ifPresent(customer -> {
                    Browser finder = scene.zdroj.atPortal();
                    String lost = portal.codes.remove(customer);
                    scene.tell("%s loses their code, and has it voided.", customer);
                    Portal.enter(finder.open("/login"), customer.account, lost);
                    if (scene.oneIn(2)) {
                        printCode(scene, customer);
                    } else if (scene.atTerminal()) {
                        scene.staff
                                .command("portal-code", "--account", customer.account, "--withdraw")
                                .required();
                    } else {
                        scene.staff
                                .submit(card(scene, customer).form("withdraw_code"))
                                .required();
                    }
                    Page login = finder.open("/");
                    Broken.unless(
                            Portal.isOutside(login) && Portal.isOutside(Portal.enter(login, customer.account, lost)),
                            4,
                            "The voided code of %s still lets in",
                            customer);
                });
    }

    @Act(
            weight = 3,
            then = {"clerkWorksTheInbox", "disputesAnInvoice", "complains"})
    static void complains(Scene scene) {
        Contract customer = anyOwner(scene);
        Requests requests = scene.part(Requests.class);
        String words = "Rachunek jest za wysoki " + requests.newMark();
        Form form = visit(scene, customer, "/write").form("/write").with("text", words);
        scene.tell("%s complains in the portal.", customer);
        if (scene.oneIn(3)) {
            form = afterTheVisitHasEnded(scene, customer, form);
        }
        write(scene, form, new Requests.Request(customer, false, false, scene.today, words));
    }

    private static Form afterTheVisitHasEnded(Scene scene, Contract customer, Form typed) {
        scene.tell("Their visit has ended meanwhile, so they come in again.");
        Portal portal = scene.part(Portal.class);
        Portal.send(portal.phone(customer, scene.zdroj).open("/").form("/logout"));
        Form again = Portal.enter(typed.send(), customer.account, portal.codes.get(customer))
                .offered("/write")
                .filter(form -> form.value("text").equals(typed.value("text")))
                .orElse(null);
        Broken.unless(again != null, 3, "What %s had typed is lost", customer);
        return again;
    }

    @Act(
            weight = 3,
            then = {"clerkWorksTheInbox", "billingRun"})
    static void asksForRefundInThePortal(Scene scene) {
        scene.customer(one ->
                        isKnown(scene, one) && scene.books.balance(one.account).signum() < 0)
                .ifPresent(customer -> {
                    scene.tell("%s looks for a refund in the portal.", customer);
                    Page page = visit(scene, customer, "/write");
                    if (page.has("option[value=refund]")) {
                        String words =
                                "Proszę o zwrot " + scene.part(Requests.class).newMark();
                        Form form = page.form("/write").with("text", words);
                        boolean atDesk = scene.oneIn(2);
                        write(
                                scene,
                                atDesk
                                        ? form.with("kind", "refund_at_desk")
                                        : form.with("kind", "refund")
                                                .with(
                                                        "bank_account",
                                                        Remittance.Sender.of(customer)
                                                                .bankAccount()),
                                new Requests.Request(customer, true, atDesk, scene.today, words));
                    }
                });
    }

    private static void write(Scene scene, Form form, Requests.Request request) {
        scene.staff.submit(form).required();
        scene.part(Requests.class).open.add(request);
    }

    @Act(
            weight = 3,
            then = {"clerkWorksTheInbox", "givesAnOddReading"})
    static void givesAReading(Scene scene) {
        giveReading(scene, true);
    }

    @Act(
            weight = 2,
            then = {"givesAReading", "givesAReading", "clerkWorksTheInbox"})
    static void givesAnOddReading(Scene scene) {
        giveReading(scene, false);
    }

    static boolean hasSoundMeter(Contract one) {
        return one.house.isMetered()
                && !one.house.meter().isStuck()
                && one.house.meter().misread.isEmpty();
    }

    private static void giveReading(Scene scene, boolean isTrue) {
        Register.living(scene, one -> isKnown(scene, one) && hasSoundMeter(one))
                .ifPresent(customer -> giveReading(scene, customer, customer.house.meter(), isTrue));
    }

    private static void giveReading(Scene scene, Contract customer, Meter meter, boolean isTrue) {
        BigDecimal value = meter.dial(scene.today).add(BigDecimal.valueOf(isTrue ? 0 : 5000));
        scene.tell("%s gives the reading %s in the portal%s.", customer, value, isTrue ? "" : ", by a slip");
        Page answer = Portal.send(visit(scene, customer, "/reading")
                .form("/reading", "meter", meter)
                .with("value", value));
        List<Requests.OddReading> odd = scene.part(Requests.class).oddReadings;
        odd.removeIf(earlier -> earlier.from() == customer && earlier.meter() == meter);
        if (answer.has("button[name=insist]")) {
            scene.tell("They are asked to look again, and insist.");
            scene.staff.submit(answer.form("yes", "meter", meter)).required();
            odd.add(new Requests.OddReading(customer, meter, scene.today, value, isTrue));
        } else {
            Broken.unless(isTrue && answer.has("[role=status]"), 0, "The portal says: %s", answer.text());
            meter.readOn(scene.today);
        }
    }
}
