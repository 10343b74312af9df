package pl.zdroj.operations.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.TwoPeriodsBilled;

class BackupTest extends TwoPeriodsBilled {

    @Test
    void aBackupRestoresOverDamagedData() {
        String backup = utility.folder.resolve("kopia.zip").toString();
        utility.command("backup", "--out", backup).succeeded();

        assertThat(utility.command("restore", backup, "--reason", "Awaria").refusal())
                .contains("--replace");
        utility.write("data/db/zdroj.script", "ruined")
                .command("restore", backup, "--replace", "--reason", "Awaria")
                .succeeded();

        assertThat(utility.run("2026-07-06").last("ledger").only("number")).isEqualTo("FV/2026/3");
        utility.command("verify").succeeded();
        assertThat(utility.export("acts").show("what", "why")).containsExactly("restore Awaria");
    }

    @Test
    void backupsIntoANewFolderDoNotOverwriteEachOther() {
        Path folder = utility.folder.resolve("kopie");
        utility.at("2026-05-05T01:00:00Z")
                .command("backup", "--out", folder + "/")
                .succeeded();
        utility.at("2026-05-06T01:00:00Z")
                .command("backup", "--out", folder + "/")
                .succeeded();

        assertThat(Disk.files(folder))
                .containsExactly(
                        folder.resolve("2026-05-05_030000_backup.zip"), folder.resolve("2026-05-06_030000_backup.zip"));
    }

    @Test
    void aDamagedBackupChangesNothing() {
        Path backup = utility.folder.resolve("kopia.zip");
        utility.command("backup", "--out", backup.toString()).succeeded();
        byte[] bytes = Disk.bytes(backup);
        bytes[2000] ^= 1;
        assertThat(utility.command("restore", Disk.write(backup, bytes).toString(), "--replace", "--reason", "x")
                        .refusal())
                .contains("not a whole backup");
        assertThat(utility.export("documents").rows()).hasSize(2);
    }
}
