package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Cases;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Utility;

class RowOrderTest {
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 7"})
    void neitherTheOrderOfRowsNorTheNumberOfPartitionsChangesAByte(
            long seed, int threads, @TempDir Path ordered, @TempDir Path shuffled) {
        Utility plain = Cases.layOut("full-kepno", ordered).run("2027-11-12");
        Utility mixed = Cases.layOut("full-kepno", shuffled).append("job.yaml", "threads: " + threads);
        for (Path file : Disk.files(shuffled.resolve("input"))) {
            List<String> lines = new ArrayList<>(Disk.text(file).lines().toList());
            Collections.shuffle(lines.subList(1, lines.size()), new Random(seed));
            mixed.write(file.toString(), lines.toArray(String[]::new));
        }

        assertThat(mixed.run("2027-11-12").outputHashes())
                .hasSizeGreaterThan(100)
                .isEqualTo(plain.outputHashes());
    }
}
