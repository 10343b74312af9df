package pl.zdroj.simulation.acts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import pl.zdroj.simulation.office.Books;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Browser;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.office.Manner;
import pl.zdroj.simulation.story.Act;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;

/** Backups, lost data and files, and the move between the two databases. */
public final class DataActs {
    private static final String REASON = "Awaria dysku";

    private DataActs() {}

    /** The backups that are kept on another disk, oldest first. */
    static final class Safe {
        final List<Backup> backups = new ArrayList<>();

        /** @param numbers those that had been issued by then */
        record Backup(Path file, LocalDate made, Set<String> numbers) {}
    }

    @Act(
            weight = 2,
            then = {"dataIsLost", "oldBackupIsRestored", "userJoins", "userLeaves"})
    static void backupIsMade(Scene scene) {
        List<Safe.Backup> backups = scene.part(Safe.class).backups;
        Path file = scene.zdroj.utility.folder.resolve("safe/backup-" + backups.size() + ".zip");
        if (scene.atTerminal()) {
            scene.tell("The operator makes a backup.");
            Object[] options =
                    scene.oneIn(2) ? new Object[] {"--out", file} : new Object[] {"--out", file, "--with-job"};
            scene.staff.command("backup", options).required();
        } else {
            scene.tell("The head of the office makes a backup, and downloads it.");
            Browser head = scene.staff.as(FirstDay.HEAD);
            scene.staff.submit(head.open("/admin").form("backup")).required();
            Disk.write(
                    file,
                    head.open("/admin").follow("#backups a[href*=_backup.zip]").bytes());
            scene.zdroj.noteChange();
        }
        backups.add(new Safe.Backup(file, scene.today, scene.books.numbers()));
    }

    @Act(weight = 2)
    static void dataIsLost(Scene scene) {
        Optional<Safe.Backup> backup = scene.any(scene.part(Safe.class).backups).filter(any -> !scene.oneIn(4));
        boolean folder = !scene.oneIn(3);
        scene.tell(
                "The database is lost%s. The operator %s.",
                folder ? " with the whole data folder" : "",
                backup.map(old -> "restores the backup of " + old.made() + ", and recovers")
                        .orElse("recovers with no backup"));
        withConsoleStopped(scene, manner -> {
            scene.zdroj.loseDatabase();
            if (folder) {
                scene.zdroj.utility.delete("data");
            }
            backup.ifPresent(old -> give(scene, Manner.PLAINLY, "restore", old.file(), "--reason", REASON));
            give(scene, manner, "recover", "--reason", REASON);
        });
    }

    @Act(weight = 1)
    static void oldBackupIsRestored(Scene scene) {
        scene.any(scene.part(Safe.class).backups.stream()
                        .filter(old -> !old.numbers().equals(scene.books.numbers()))
                        .toList())
                .ifPresent(old -> {
                    scene.tell(
                            "The backup of %s is restored by mistake. Work is tried, and then the operator recovers.",
                            old.made());
                    withConsoleStopped(scene, manner -> {
                        give(scene, manner, "restore", old.file(), "--replace", "--reason", REASON);
                        requireNoWork(scene);
                        give(scene, Manner.PLAINLY, "recover", "--reason", REASON);
                    });
                });
    }

    private static void requireNoWork(Scene scene) {
        for (Result tried : List.of(
                scene.zdroj.command("run"),
                scene.zdroj.command("send"),
                scene.zdroj.command("remind"),
                scene.zdroj.command("cash take", "--account", scene.town.contracts.get(0).account, "--amount", 10))) {
            Broken.unless(
                    tried.status() == 2 && tried.err().contains("recover"), 3, "An old backup takes work: %s", tried);
        }
        Broken.unless(scene.zdroj.command("verify").status() == 3, 6, "verify finds nothing wrong with an old backup");
    }

    @Act(
            weight = 1,
            then = {"backupIsMade", "dataIsLost"})
    static void dataIsMoved(Scene scene) {
        if (!scene.zdroj.computer.equipped() || !scene.oneIn(3)) {
            return;
        }
        if (scene.zdroj.isOnServer()) {
            scene.tell("The operator takes the data back from PostgreSQL.");
            Path file = scene.zdroj.utility.folder.resolve("safe/server.zip");
            withConsoleStopped(scene, manner -> {
                give(scene, Manner.PLAINLY, "backup", "--out", file);
                scene.zdroj.useEmbedded();
                give(scene, Manner.PLAINLY, "restore", file, "--reason", "Powrót");
            });
        } else {
            scene.tell("The operator moves the data to PostgreSQL.");
            withConsoleStopped(scene, manner -> {
                scene.zdroj.useEmptyServer();
                give(scene, Manner.PLAINLY, "move");
            });
        }
    }

    @Act(weight = 1)
    static void consoleIsRestarted(Scene scene) {
        scene.tell("The console is restarted.");
        withConsoleStopped(scene, manner -> {});
    }

    /** The work is given the step's manner, since the staff cannot look at the books meanwhile. Afterwards all must be as it was. */
    private static void withConsoleStopped(Scene scene, Consumer<Manner> work) {
        Manner manner = scene.staff.takeManner();
        if (scene.zdroj.takeFullDisk()) {
            // A change that met a full disk may have been acknowledged with a warning that it is in no recovery file
            // yet.
            NoteActs.clerkWritesANote(scene);
        }
        List<String> before = scene.books.everything();
        scene.zdroj.stop();
        work.accept(manner);
        scene.zdroj.start();
        scene.staff.logInAgain();
        Books.requireSame(before, scene.books.everything(), 3, "The console is back");
    }

    private static void give(Scene scene, Manner manner, String name, Object... options) {
        if (manner == Manner.KILLED || manner == Manner.TWICE) {
            scene.tell("zdroj %s is %s given again.", name, manner == Manner.KILLED ? "killed, and" : "done, and");
            if (manner == Manner.KILLED) {
                scene.zdroj.dying(scene.between(1, 8), name, options);
            } else {
                scene.zdroj.command(name, options);
            }
        }
        scene.staff.command(name, options).required();
    }

    @Act(weight = 1)
    static void documentsFileIsLost(Scene scene) {
        Path output = scene.zdroj.utility.folder.resolve("output");
        scene.any(Disk.files(output).stream()
                        .filter(file ->
                                file.getParent().getFileName().toString().matches("paper|email|ksef|letters"))
                        .toList())
                .ifPresent(file -> {
                    byte[] issued = Disk.bytes(file);
                    boolean cut = scene.oneIn(2);
                    scene.tell(
                            "%s is %s, and the operator repairs it.",
                            output.relativize(file), cut ? "cut short" : "deleted");
                    if (cut) {
                        Disk.write(file, Arrays.copyOf(issued, issued.length / 2));
                    } else {
                        Disk.delete(file);
                    }
                    Broken.unless(scene.zdroj.command("verify").status() == 3, 6, "verify does not miss the file");
                    scene.staff.command("verify", "--repair").required();
                    Broken.unless(
                            Files.exists(file) && Arrays.equals(issued, Disk.bytes(file)),
                            3,
                            "The file is not as it was issued");
                    Disk.delete(file.resolveSibling(file.getFileName() + ".changed"));
                });
    }
}
