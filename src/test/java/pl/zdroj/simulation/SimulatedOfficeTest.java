package pl.zdroj.simulation;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.simulation.office.Computer;

/** The first months of a few stories. */
class SimulatedOfficeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void noRuleIsBroken(long seed) {
        new Simulation(folder, Computer.JDK_ALONE).play(seed, 3).ifPresent(finding -> {
            throw finding;
        });
    }
}
