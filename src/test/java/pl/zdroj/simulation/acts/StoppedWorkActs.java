package pl.zdroj.simulation.acts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Form;
import pl.zdroj.simulation.office.Installation;
import pl.zdroj.simulation.office.Manner;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Reach;
import pl.zdroj.simulation.rules.ViewsAgree;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Processes;

/** Runs and sends that are killed or stopped, and those that the schedule starts. */
public final class StoppedWorkActs {
    /** About so many come before a run with something to issue has ended. */
    private static final int MOMENTS_OF_A_RUN = 200;

    private static final String SCHEDULE = "\nschedule: \"* * * * *\"\n";

    private StoppedWorkActs() {}

    @Act(
            weight = 2,
            then = {"sendIsKilled", "dataIsLost"})
    static void runIsKilled(Scene scene) {
        scene.tell("The operator runs the billing, and the process is killed.");
        scene.staff.takeManner();
        scene.zdroj.dying(scene.between(1, MOMENTS_OF_A_RUN), "run");
        scene.part(ViewsAgree.class).check(scene);
        Page runs = scene.staff.open("/runs");
        if (runs.offered("abandon").isPresent() && !scene.oneIn(3)) {
            abandon(scene, runs.form("abandon"));
        } else if (runs.offered("restart").isEmpty() || scene.oneIn(3)) {
            scene.tell("The same command is given again.");
            scene.staff.command("run").required();
        } else {
            scene.tell("The run is finished.");
            (scene.oneIn(2) ? scene.staff.command("restart") : scene.staff.submit(runs.form("restart"))).required();
        }
        Broken.unless(scene.books.page("/runs").offered("start").isPresent(), 3, "The run is still unfinished");
    }

    private static void abandon(Scene scene, Form form) {
        scene.tell("The clerk abandons the run.");
        Set<String> before = scene.books.numbers();
        scene.staff.submit(form).required();
        Broken.unless(scene.books.numbers().equals(before), 7, "The abandoned run has issued something");
        Broken.unless(
                !scene.books.page("/runs").has("#runs tbody tr:first-child .badge.good"),
                6,
                "The abandoned run is listed as finished");
    }

    @Act(weight = 2)
    static void saleIsKilled(Scene scene) {
        scene.staff.befall(Manner.KILLED);
        ContractActs.houseIsSold(scene);
    }

    @Act(weight = 2)
    static void undoIsKilled(Scene scene) {
        scene.tell("A file with another utility's customer is uploaded by mistake, and undone.");
        scene.staff.takeManner();
        scene.staff.thereAndBack(() -> {
            scene.staff.upload("accounts-other.csv", "", """
                    account,name,street,postcode,city,services,delivery
                    X1,Jan Obcy,ul. Polna 1,00-901,Wzorów,none,paper
                    """).required();
            scene.staff.befall(Manner.KILLED);
            scene.staff.command("undo").required();
        });
    }

    @Act(weight = 1)
    static void sendIsKilled(Scene scene) {
        if (scene.books.export("outbox").show("state").contains("waiting")) {
            scene.tell("The operator sends what waits.");
            scene.staff.befall(Manner.KILLED);
            scene.staff.command("send");
        }
    }

    /** The mail server keeps its first answer back until the button is pressed, so the send always stops at the same place. */
    @Act(weight = 1)
    static void sendIsStopped(Scene scene) {
        if (!scene.books
                .export("outbox")
                .where("channel", "email")
                .show("state")
                .contains("waiting")) {
            return;
        }
        scene.tell("The clerk starts to send, and stops it at the first e-mail.");
        Form confirmation = scene.staff.open("/outbox").form("send").send().form("/outbox/send");
        int mails = scene.zdroj.mail.received().size();
        scene.zdroj.mail.holdReplies = true;
        Page sending = confirmation.send();
        Supplier<Optional<Form>> stop =
                () -> sending.browser().open(sending.address()).offered("stop");
        Processes.await(
                () -> scene.zdroj.mail.received().size() > mails || stop.get().isEmpty());
        stop.get().ifPresent(button -> {
            button.send();
            Reach.done(button.toString());
        });
        scene.zdroj.mail.holdReplies = false;
        scene.staff.finished(sending);
    }

    /** The schedule is on for one night only, since it would otherwise race the story's own steps. */
    @Act(weight = 1)
    static void scheduleRunsAndSends(Scene scene) {
        scene.tell("For one night, the console's schedule runs and sends.");
        Installation zdroj = scene.zdroj;
        Path record = zdroj.utility.folder.resolve("data/schedule.json");
        zdroj.stop();
        boolean first = Files.notExists(record);
        zdroj.utility.write("job.yaml", Disk.text(Path.of(zdroj.utility.job())) + SCHEDULE);
        zdroj.start();
        if (first) {
            zdroj.moveTo(scene.today);
        }
        Processes.await(
                () -> Disk.text(record).contains(Long.toString(zdroj.now().getEpochSecond())));
        boolean failed = Disk.text(record).contains("true");
        int health = zdroj.atConsole().open("/health").status();
        Broken.unless(health == (failed ? 503 : 200), 6, "/health answers %s after %s", health, Disk.text(record));
        zdroj.stop();
        zdroj.utility.replace("job.yaml", SCHEDULE, "");
        zdroj.start();
        scene.staff.logInAgain();
    }
}
