package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.app.portal.OpenPortal;
import pl.zdroj.testing.SmallDisk;
import pl.zdroj.testing.Utility;

/** A console, or a portal, lives through a disk that fills, fails and is freed. */
class FullDiskPagesCheck {
    @Test
    void everyReceiptThatItShowsIsInTheBooks(@TempDir Path folder) {
        SmallDisk.play(Desk.class, folder);
    }

    @Test
    void aComplaintIsAcknowledgedOnlyIfItIsKept(@TempDir Path folder) {
        SmallDisk.play(Complaints.class, folder);
    }

    @Test
    void anUploadIsImportedLaterOnlyIfTheClerkWasToldSo(@TempDir Path folder) {
        SmallDisk.play(Uploading.class, folder);
    }

    @Test
    void aBackupWithNoRoomSaysWhy(@TempDir Path folder) {
        SmallDisk.play(BackingUp.class, folder);
    }

    private static WebConsole consoleOf(Utility utility) throws IOException {
        return Visitor.consoleOf(utility, Clock.fixed(Instant.parse("2026-03-05T12:00:00Z"), ZoneOffset.UTC));
    }

    static final class Uploading implements SmallDisk.Play {
        @Override
        public void in(Path folder) throws IOException {
            SmallDisk.at(folder, 100);
            Utility utility = Utility.small(folder).run("2026-03-02");
            try (WebConsole console = consoleOf(utility)) {
                Visitor anna = new Visitor(console);
                anna.logIn("anna", Visitor.PASSWORD);
                pay(anna, "A,2026-03-03,001,1");
                long logged = folder.resolve("data/db/zdroj.log").toFile().length();

                SmallDisk.failingBeyond(logged, () -> pay(anna, "B,2026-03-03,001,2"));
                assertThat(anna.settled()).contains("not saved", "The file was not kept");
                assertThat(folder.resolve("input/payments.csv"))
                        .content()
                        .contains("A,")
                        .doesNotContain("B,");

                Files.createSymbolicLink(folder.resolve("output/2026-03-05_2"), folder.resolve("nowhere"));
                assertThat(pay(anna, "C,2026-03-03,001,4")).contains("Do not upload it again");
                Files.delete(folder.resolve("output/2026-03-05_2"));
            }

            utility.run("2026-03-06");
            assertThat(utility.export("balances").only("balance")).isEqualTo("351.40");
        }

        private static String pay(Visitor clerk, String row) {
            return clerk.upload("payments.csv", false, "id,date,account,amount", row);
        }
    }

    static final class BackingUp implements SmallDisk.Play {
        @Override
        public void in(Path folder) throws IOException {
            SmallDisk disk = SmallDisk.at(folder, 100);
            try (WebConsole console = consoleOf(Utility.small(folder).run("2026-03-02"))) {
                Visitor anna = new Visitor(console);
                anna.logIn("anna", Visitor.PASSWORD);

                disk.fillBut(0);
                assertThat(anna.post("finance/backup").body()).contains("No backup was made");
                disk.free();
                assertThat(anna.post("finance/backup").body()).contains("_backup.zip");
            }
        }
    }

    static final class Complaints implements SmallDisk.Play {
        @Override
        public void in(Path folder) throws IOException {
            SmallDisk disk = SmallDisk.at(folder, 100);
            Utility utility =
                    Utility.small(folder).append("job.yaml", OpenPortal.SETTING).run("2026-03-02");
            String code = OpenPortal.printedCode(utility, "001");
            try (OpenPortal portal = new OpenPortal(utility, Clock.systemUTC())) {
                Visitor anna = new Visitor(portal.web.address());
                anna.post("login/code", "account", "001", "code", code);
                Supplier<String> complain =
                        () -> anna.post("write", "kind", "complaint", "text", "Za drogo", "token", "a")
                                .body();

                disk.fillBut(0);
                assertThat(complain.get())
                        .contains("Za drogo", "za kilka minut")
                        .doesNotContain(folder.toString());
                disk.free();
                assertThat(SmallDisk.failingBeyond(200, complain))
                        .doesNotContain("Odpowiemy do")
                        .doesNotContain(folder.toString());
                assertThat(complain.get()).contains("Odpowiemy do");
            }

            assertThat(utility.command("inbox list").out()).contains("inbox: 1");
        }
    }

    static final class Desk implements SmallDisk.Play {
        @Override
        public void in(Path folder) throws IOException {
            SmallDisk disk = SmallDisk.at(folder, 100);
            Utility utility = Utility.small(folder).run("2026-03-02");
            try (WebConsole console = consoleOf(utility)) {
                Visitor anna = new Visitor(console);
                anna.logIn("anna", Visitor.PASSWORD);
                assertThat(health(anna)).isEqualTo("200 {\"status\":\"UP\"}");

                disk.fillBut(15_000_000);
                assertThat(health(anna)).isEqualTo("200 {\"status\":\"UP\",\"storage\":\"low\"}");
                assertThat(anna.get("").body()).contains("is filling up");
                assertThat(take(anna, 1)).contains("KP/2026/1");

                disk.fillBut(0);
                assertThat(take(anna, 2)).contains("is full").doesNotContain("KP/2026/2");
                assertThat(health(anna)).isEqualTo("503 {\"status\":\"DOWN\",\"storage\":\"full\"}");
                assertThat(anna.get("").body()).contains("is full");
                assertThat(utility.command("user", "jan", "--remove").refusal()).contains("not saved");

                disk.free();
                assertThat(take(anna, 4)).contains("KP/2026/2");
                long logged = folder.resolve("data/db/zdroj.log").toFile().length();
                assertThat(SmallDisk.failingBeyond(logged + 300, () -> take(anna, 8)))
                        .contains("not saved")
                        .doesNotContain("KP/2026/3");
                assertThat(health(anna)).isEqualTo("503 {\"status\":\"DOWN\",\"storage\":\"failed\"}");
                assertThat(anna.get("").body()).contains("could not be saved");

                assertThat(take(anna, 16)).contains("KP/2026/3");
                assertThat(health(anna)).isEqualTo("200 {\"status\":\"UP\"}");
                disk.fillBut(0);
            }
            disk.free();

            assertThat(utility.export("cash").show("number", "amount"))
                    .containsExactly("KP/2026/1 1.00", "KP/2026/2 4.00", "KP/2026/3 16.00");
            utility.command("verify").succeeded();
            disk.fillBut(0);
            assertThat(utility.export("cash").rows()).hasSize(3);
        }

        private static String take(Visitor cashier, int amount) {
            return cashier.post("cash", "do", "take", "account", "001", "amount", amount, "method", "cash")
                    .body();
        }

        private static String health(Visitor visitor) {
            HttpResponse<String> answer = visitor.get("health");
            return answer.statusCode() + " " + answer.body();
        }
    }
}
