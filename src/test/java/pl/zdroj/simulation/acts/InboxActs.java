package pl.zdroj.simulation.acts;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Meter;
import pl.zdroj.simulation.model.Refunds;
import pl.zdroj.simulation.model.Requests;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;

/** The clerk deals with what customers, readers and radios have told the office. */
public final class InboxActs {
    private InboxActs() {}

    private record Item(Scene scene, Element row) {
        String cell(String name) {
            return row.selectFirst("input[name=" + name + "]").val();
        }

        Contract customer() {
            return scene.town.contract(cell("account"));
        }

        boolean offers(String button) {
            return row.selectFirst("button[value=" + button + "]") != null;
        }

        Outcome press(String button) {
            return scene.staff.submit(
                    scene.staff.open("/inbox").form(button, "account", cell("account"), "serial", cell("serial")));
        }

        Outcome command(String name) {
            return scene.staff.command(
                    "inbox " + name, "--account", cell("account"), "--item", cell("serial"), "--reason", "Sprawdzono");
        }

        void close(String what) {
            scene.tell("The clerk sees to %s of %s, and closes it.", what, customer());
            (scene.atTerminal() ? command("close") : press("close_item")).required();
        }
    }

    @Act(
            monthly = {10, 26},
            weight = 2)
    static void clerkWorksTheInbox(Scene scene) {
        Requests requests = scene.part(Requests.class);
        for (Element row : new Lists(scene.books).inbox()) {
            Item item = new Item(scene, row);
            Optional<Requests.Request> request = requests.open.stream()
                    .filter(one -> row.text().contains(one.words()))
                    .findFirst();
            if (scene.oneIn(4) || item.offers("mail_leak")) {
                continue;
            } else if (request.isPresent()) {
                if (!request.get().forRefund() || !acceptsRefund(scene, item, request.get())) {
                    item.close("the request");
                }
                requests.open.remove(request.get());
            } else if (item.offers("accept_reading")) {
                seeToReading(scene, item, requests);
            } else {
                item.close("the report about the house");
            }
        }
    }

    /** A reader's own odd readings are left to whoever knows the dial. */
    private static void seeToReading(Scene scene, Item item, Requests requests) {
        Requests.OddReading reading = requests.oddReadings.stream()
                .filter(odd -> Lists.isAbout(item.row(), odd))
                .findFirst()
                .orElse(null);
        if (reading == null) {
            return;
        }
        requests.oddReadings.remove(reading);
        if (reading.isTrue() && reading.value().equals(reading.meter().dial(reading.day()))) {
            scene.tell("The clerk accepts the reading of %s.", item.customer());
            if ((scene.atTerminal() ? item.command("accept") : item.press("accept_reading")).done()) {
                reading.meter().readOn(reading.day());
                return;
            }
        }
        item.close("the reading");
    }

    /** It is rightly refused if the overpayment is gone by now. */
    private static boolean acceptsRefund(Scene scene, Item item, Requests.Request request) {
        Contract customer = request.from();
        scene.tell("The clerk accepts the request of %s for a refund.", customer);
        scene.staff.takeManner();
        BigDecimal overpaid = Purse.overpaid(scene, customer);
        Outcome outcome = scene.atTerminal()
                ? item.command("accept")
                : scene.staff.submit(scene.staff
                        .open(item.row().selectFirst("a[href^=/inbox/refund]").attr("href"))
                        .form("accept_refund"));
        if (outcome.done()) {
            scene.part(Refunds.class).accept(customer.account, overpaid, request.day(), request.atDesk());
        } else if (overpaid.signum() > 0 && !scene.part(Refunds.class).waiting.containsKey(customer.account)) {
            outcome.required();
        }
        return outcome.done();
    }

    /** Rather at a house that has been sold, whose meter two accounts have had. */
    @Act(
            weight = 3,
            then = {"clerkWarnsOfLeaks", "clerkWarnsOfLeaks", "houseIsSold"})
    static void radioRaisesALeakAlarm(Scene scene) {
        Predicate<Contract> audible =
                one -> PortalActs.hasSoundMeter(one) && !one.house.meter().read.contains(scene.today);
        Register.living(
                        scene,
                        audible.and(one -> scene.town.contractsAt(one.house).size() > 1))
                .or(() -> Register.living(scene, audible))
                .ifPresent(customer -> {
                    Meter meter = customer.house.meter();
                    scene.tell("The radio at %s sends its reading with an alarm of a leak.", customer.house);
                    scene.zdroj.utility.write(
                            "input/readings-%s-%s.jsonl".formatted(meter, scene.today),
                            "{\"id\":\"%s\",\"total_m3\":%s,\"status\":\"LEAK\",\"timestamp\":\"%sT05:00:00Z\"}"
                                    .formatted(meter, meter.dial(scene.today), scene.today));
                    scene.staff.command("import").required();
                    meter.readOn(scene.today);
                });
    }

    @Act(
            monthly = {1, 20},
            weight = 1)
    static void clerkWarnsOfLeaks(Scene scene) {
        List<Item> leaks = leaks(scene);
        if (leaks.isEmpty()) {
            return;
        } else if (scene.atTerminal()) {
            scene.tell("The operator mails the warnings of leaks.");
            scene.staff.command("inbox mail-leaks").required();
        } else {
            for (Item leak : leaks) {
                scene.tell("The clerk mails %s a warning of a leak.", leak.customer());
                leak.press("mail_leak");
            }
        }
        leaks(scene).forEach(leak -> leak.close("the leak"));
    }

    private static List<Item> leaks(Scene scene) {
        return new Lists(scene.books)
                .inbox().stream()
                        .map(row -> new Item(scene, row))
                        .filter(item -> item.offers("mail_leak"))
                        .toList();
    }
}
