package pl.zdroj.operations.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefRegistry;
import pl.zdroj.testing.Utility;

/**
 * Records what a release stores, and what it makes of it. Run it on that release's code, as docs/development.md shows.
 */
public final class ReleaseRecording {
    static final String NOW = "2027-01-15T12:00:00Z";

    private static final List<String> EXPORTS = List.of(
            "documents",
            "lines",
            "journal",
            "vat",
            "balances",
            "aging",
            "sales",
            "subsidies",
            "suspense",
            "outbox",
            "cash",
            "refunds",
            "debtors",
            "acts",
            "accounts",
            "meters",
            "readings");

    private ReleaseRecording() {}

    /** @param arguments the archive to write */
    public static void main(String[] arguments) throws IOException {
        Path root = Files.createTempDirectory("recording");
        Utility settled = settled(root.resolve("settled"));
        for (String kind : EXPORTS) {
            settled.write(
                    "expected/" + kind + ".csv",
                    settled.command("export " + kind).succeeded().out().getBytes(UTF_8));
        }
        settled.write(
                "expected/inbox.txt",
                settled.command("inbox list").succeeded().out().getBytes(UTF_8));
        recordWhatFollows(settled, "run");

        Utility posting = stoppedBeforePosting(copy(settled, root.resolve("run-stopped-before-posting")), "run");
        Utility correcting = stoppedBeforePosting(
                copy(settled, root.resolve("correction-stopped-before-posting"))
                        .write("input/readings-late.csv", "meter,date,value", "W-0103,2026-10-31,170"),
                "correct",
                "--all",
                "--reason",
                "Błędny odczyt");

        Utility rendering = copy(settled, root.resolve("reissue-stopped-after-posting"));
        rendering.write("output/2027-01-15/paper", "in the way");
        assertThat(rendering
                        .command("correct", "--number", "FV/2026/3", "--reissue", "--reason", "Nowy nabywca")
                        .status())
                .isEqualTo(1);
        recordWhatFollows(rendering.delete("output/2027-01-15/paper"), "restart");

        List.of(settled, posting, correcting, rendering).forEach(utility -> utility.delete("data/zdroj.log"));
        List.of(posting, correcting, rendering).forEach(utility -> keepOnlyDifferences(utility, settled));
        Archive.pack(root, Path.of(arguments[0]));
    }

    /** The demo after two months of an office's work. */
    private static Utility settled(Path folder) throws IOException {
        Utility utility = new Utility(folder).at("2026-11-23T12:00:00Z");
        utility.zdroj("init", folder.toString(), "--demo").succeeded();
        utility.delete("job-later.yaml")
                .replace("job.yaml", "rehearsal: true", "dunning: {interest_minimum: 1}")
                .replace("job.yaml", "logo: input/logo.png", "")
                .write(
                        "input/accounts-community.csv",
                        Utility.ACCOUNTS,
                        "0901,Wspólnota Wymyślona,ul. Nowa 1,00-901,Przykładowo,kepno,household,water,2,paper,2026-09-01,,2222222222")
                .write("input/unmetered-community.csv", "account,norm,units", "0901,m3,10");
        confirmFirstDays(utility);
        utility.run("2026-11-16");
        Disk.copy(folder.resolve("input/later"), folder.resolve("input"));
        utility.delete("input/later")
                .correct("2026-11-23", "--all")
                .run("2026-11-23")
                .correct("2026-11-23", "--number", "FV/2026/4", "--cancel");
        utility.replace("input/accounts.csv", "ul. Ogrodowa 26", "ul. Ogrodowa 62")
                .correct("2026-11-23", "--account", "0102", "--buyer");
        utility.command("payment assign", "--id", "K-003", "--account", "0108", "--reason", "Zgubione zero")
                .succeeded();
        numberInKsef(utility);
        utility.command("send").succeeded();

        utility.at("2026-12-28T12:00:00Z")
                .write(
                        "input/payments-withdrawn.csv",
                        "id,date,account,amount,status",
                        "K-001,2026-11-18,0106,100.00,void")
                .run("2026-12-28");
        utility.command("backup", "--out", folder.resolve("backup.zip").toString(), "--with-job")
                .succeeded();
        OfficeWork.play(utility, Instant.parse("2026-12-28T12:00:00Z"));
        utility.command("interest").succeeded();
        utility.command("remind").succeeded();
        utility.at(NOW).command("verify").succeeded();
        return utility;
    }

    /** Outside a rehearsal, a tariff whose first day is only assumed bills nobody. */
    private static void confirmFirstDays(Utility utility) {
        Map.of(
                        "granowo-2022", "2022-03-03",
                        "kepno-2025", "2025-10-17",
                        "koszarawa-2026", "2026-06-24",
                        "sulechow-2024", "2024-02-15",
                        "wagrowiec-2018", "2018-06-12")
                .forEach((tariff, day) -> utility.command(
                                "tariff accept", "--tariff", tariff, "--start", day, "--reason", "Ogłoszenie")
                        .succeeded());
    }

    /** Two files are uploaded by hand. The rest go on waiting. */
    private static void numberInKsef(Utility utility) {
        KsefRegistry ksef = new KsefRegistry();
        byte[][] files = Disk.files(utility.folder.resolve("output/2026-11-16/ksef")).stream()
                .filter(file -> file.toString().endsWith(".xml"))
                .limit(2)
                .map(Disk::bytes)
                .toArray(byte[][]::new);
        utility.write("upo.xml", ksef.upo(ksef.uploadByHand(files)))
                .command("upo", utility.folder.resolve("upo.xml").toString())
                .succeeded();
    }

    private static Utility stoppedBeforePosting(Utility utility, String command, String... options) throws IOException {
        alter(utility, "add constraint trap check (issued < date '2027-01-15')");
        assertThat(utility.command(command, options).status()).isEqualTo(1);
        alter(utility, "drop constraint trap");
        recordWhatFollows(utility, "restart");
        return utility;
    }

    private static void recordWhatFollows(Utility utility, String command) throws IOException {
        Utility going = copy(utility, Files.createTempDirectory("recording"));
        going.command(command).succeeded();
        for (String table : List.of("ledger", "ledger-lines", "held")) {
            utility.write(
                    "expected/next-" + table + ".csv",
                    Disk.bytes(going.folder.resolve("output/2027-01-15/" + table + ".csv")));
        }
    }

    private static Utility copy(Utility utility, Path folder) {
        Disk.copy(utility.folder, folder);
        return new Utility(folder).at(NOW).delete("expected");
    }

    private static void alter(Utility utility, String change) {
        try (Database database = Database.open(DataLocation.embedded(utility.folder.resolve("data")))) {
            database.sql().update("alter table document " + change);
        }
    }

    private static void keepOnlyDifferences(Utility utility, Utility base) {
        Map<String, String> shared = Disk.fingerprint(base.folder);
        Disk.fingerprint(utility.folder).forEach((file, hash) -> {
            if (hash.equals(shared.get(file))) {
                utility.delete(file);
            }
        });
    }
}
