package pl.zdroj.simulation.acts;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Outcome;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.KsefRegistry;
import pl.zdroj.testing.KsefStandIn;
import pl.zdroj.testing.MailServer;

/** Documents and letters leave the office, or fail to. */
public final class SendingActs {
    private static final String OPEN_SESSION = "POST /sessions/batch";

    private SendingActs() {}

    /** Few days pass between issuing and sending, and chance alone would seldom put anything between them. */
    @Act(monthly = {6, 16})
    static void clerkSendsTheInvoices(Scene scene) {
        switch (scene.between(1, 8)) {
            case 1, 2 -> mailServerFails(scene);
            case 3, 4 -> ksefFails(scene);
            case 5 -> {
                clerkUploadsToKsef(scene);
                clerkSends(scene);
            }
            default -> {
                ConsentActs.changesTheirMindJustInTime(scene);
                clerkSends(scene);
            }
        }
    }

    @Act(weight = 8)
    static void clerkSends(Scene scene) {
        if (!new Lists(scene.books).outbox("waiting", "sending").isEmpty()) {
            send(scene, "").required();
        }
    }

    @Act(monthly = {25, 29})
    static void clerkSendsTheLetters(Scene scene) {
        clerkSends(scene);
    }

    private static Outcome send(Scene scene, String circumstance) {
        if (scene.atTerminal()) {
            scene.tell("The operator sends what waits%s.", circumstance);
            return scene.staff.command("send");
        }
        scene.tell("The clerk sends what waits%s.", circumstance);
        return scene.staff.submit(scene.staff.open("/outbox").form("send"));
    }

    /** A second try would rightly send more, so there is none. */
    private static void sendOnce(Scene scene, String circumstance) {
        scene.staff.takeManner();
        send(scene, ", but " + circumstance);
    }

    private static List<String> waitingFor(String channel, Scene scene) {
        return new Csv(new Lists(scene.books).outbox("waiting"))
                .where("channel", channel)
                .show("number");
    }

    @Act(
            weight = 2,
            then = {"clerkDecidesInTheOutbox", "withdrawsConsent", "givesAnotherAddress", "clerkSends"})
    static void mailServerFails(Scene scene) {
        MailServer server = scene.zdroj.mail;
        int way = scene.between(0, 4);
        if (waitingFor("email", scene).isEmpty()) {
            clerkSends(scene);
        } else if (way == 0) {
            server.faults.add(Map.entry("RCPT", "550 5.1.1 No such user"));
            sendOnce(scene, "the mail server knows no such mailbox");
        } else if (way == 1) {
            server.faults.addAll(Collections.nCopies(60, Map.entry("RCPT", "451 4.3.0 Try again later")));
            sendOnce(scene, "the mail server asks to try later");
        } else if (way == 2) {
            server.faults.addAll(Collections.nCopies(9, Map.entry("AUTH", "535 5.7.8 Bad credentials")));
            sendOnce(scene, "the mail server refuses the login");
        } else if (way == 3) {
            server.silence = MailServer.Silence.HANG_UP;
            sendOnce(scene, "the mail server hangs up without an answer");
        } else {
            server.messagesPerConnection = 1;
            sendOnce(scene, "the mail server takes one message at a time");
        }
        server.faults.clear();
        server.silence = MailServer.Silence.NONE;
        server.messagesPerConnection = Integer.MAX_VALUE;
    }

    @Act(
            weight = 2,
            then = {"clerkDecidesInTheOutbox", "clerkUploadsToKsef", "clerkSends", "clerkReminds"})
    static void ksefFails(Scene scene) {
        KsefStandIn ksef = scene.zdroj.ksef;
        int way = scene.between(0, 2);
        Optional<String> invoice = scene.any(waitingFor("ksef", scene));
        if (invoice.isEmpty()) {
            clerkSends(scene);
        } else if (way == 0) {
            ksef.registry.verdicts.put(invoice.get(), 450);
            sendOnce(scene, "KSeF rejects " + invoice.get());
        } else if (way == 1) {
            ksef.faults.add(new KsefStandIn.Fault(OPEN_SESSION, 503, 0, false));
            sendOnce(scene, "KSeF is down");
        } else {
            ksef.faults.add(new KsefStandIn.Fault(OPEN_SESSION + "/{}/close", 503, 0, true));
            sendOnce(scene, "KSeF's answer is lost");
        }
        ksef.faults.clear();
        ksef.registry.verdicts.clear();
    }

    @Act(
            weight = 1,
            then = {"clerkSends"})
    static void clerkUploadsToKsef(Scene scene) {
        KsefRegistry ksef = scene.zdroj.ksef.registry;
        scene.any(waitingFor("ksef", scene).stream()
                        .filter(number -> number.startsWith("FV/") && !ksef.accepted.containsKey(number))
                        .toList())
                .ifPresent(invoice -> {
                    boolean forgets = scene.oneIn(3);
                    scene.tell(
                            "The clerk uploads %s to KSeF by hand, and %s its UPO.",
                            invoice, forgets ? "forgets" : "gives Zdrój");
                    String upo = ksef.upo(ksef.uploadByHand(
                            scene.staff.open("/view/xml", "number", invoice).bytes()));
                    if (!forgets) {
                        giveReceipt(scene, upo).required();
                    }
                });
    }

    private static Outcome giveReceipt(Scene scene, String upo) {
        return scene.atTerminal()
                ? scene.staff.command(
                        "upo", scene.zdroj.utility.write("UPO.xml", upo).folder.resolve("UPO.xml"))
                : scene.staff.submit(scene.staff
                        .open("/outbox")
                        .form("upo")
                        .attach("file", "UPO.xml", upo.getBytes(StandardCharsets.UTF_8)));
    }

    @Act(
            monthly = {13, 20},
            weight = 1,
            then = {"clerkSends"})
    static void clerkDecidesInTheOutbox(Scene scene) {
        for (Map<String, String> item : new Lists(scene.books).outbox("uncertain", "rejected")) {
            List<String> remedies =
                    item.get("channel").equals("ksef") ? List.of("resend") : List.of("resend", "paper", "sent");
            decide(scene, item.get("number"), scene.any(remedies).orElseThrow());
        }
    }

    @Act(
            weight = 3,
            then = {"clerkSends", "withdrawsConsent", "postIsRedirected", "debtorPays"})
    static void asksForACopy(Scene scene) {
        Csv outbox = scene.books.export("outbox");
        List<Map<String, String>> gone = new Lists(scene.books)
                .outbox("sent", "waiting").stream()
                        .filter(item -> !item.get("channel").equals("ksef"))
                        .filter(item -> item.get("state").equals("sent")
                                || item.get("channel").equals("email"))
                        .filter(item -> outbox.where("number", item.get("number"))
                                        .rows()
                                        .size()
                                == 1)
                        .toList();
        scene.customer(one -> gone.stream().anyMatch(item -> item.get("account").equals(one.account)))
                .flatMap(one ->
                        scene.any(new Csv(gone).where("account", one.account).rows()))
                .ifPresent(item -> decide(
                        scene,
                        item.get("number"),
                        item.get("state").equals("waiting")
                                        || (item.get("channel").equals("email") && scene.oneIn(3))
                                ? "paper"
                                : "resend"));
    }

    private static void decide(Scene scene, String number, String remedy) {
        scene.tell("In the outbox, the clerk chooses \"%s\" for %s.", remedy, number);
        (scene.atTerminal()
                        ? scene.staff.command("outbox", "--number", number, "--" + remedy, "--reason", "Prośba")
                        : scene.staff.submit(scene.staff
                                .open("/accounts/working", "number", number)
                                .form(remedy, "number", number)))
                .required();
    }
}
