package pl.zdroj.app.starter;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

class NewFolderTest {
    @TempDir
    Path folder;

    private Utility initialised() {
        Utility utility = new Utility(folder);
        utility.zdroj("init", folder.toString()).succeeded();
        return utility;
    }

    @Test
    void itPassesItsOwnCheck() {
        assertThat(initialised().command("check").succeeded().out()).contains("Errors: 0, warnings: 0");
        assertThat(FileNames.list(folder.resolve("tariffs"))).hasSize(5);
    }

    @Test
    void initOverwritesNothing() {
        Utility utility = initialised();
        Map<String, String> before = Disk.fingerprint(folder);

        assertThat(utility.zdroj("init", folder.toString(), "--demo").refusal()).contains("already has");

        assertThat(Disk.fingerprint(folder)).isEqualTo(before);
    }

    @Test
    void theSameSeedGeneratesTheSameUtility() {
        Stream.of("a", "b")
                .forEach(name -> new Utility(folder)
                        .zdroj("generate", folder.resolve(name).toString(), "--accounts", "300", "--periods", "2")
                        .succeeded());

        assertThat(Disk.fingerprint(folder.resolve("a")))
                .isEqualTo(Disk.fingerprint(folder.resolve("b")))
                .containsKey("later/readings-02.csv");
        assertThat(new Utility(folder.resolve("a")).command("check").succeeded().out())
                .contains("Errors: 0");
    }
}
