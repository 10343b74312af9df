package pl.zdroj.app.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Utility;

class ServerSettingsTest {
    @ParameterizedTest
    @ValueSource(strings = {"postgresql", "jdbc:postgresql", "JDBC:PostgreSQL"})
    void anAddressMayBeginInAnyOfTheseWays(String scheme, @TempDir Path folder) {
        Utility utility = Utility.small(folder)
                .append("job.yaml", "database: {url: \"" + scheme + "://localhost/Woda\", user: z}");

        assertThat(JobSettings.read(Path.of(utility.job()), language -> {})
                        .home(Map.of())
                        .server()
                        .url())
                .isEqualTo("jdbc:postgresql://localhost/Woda");
    }
}
