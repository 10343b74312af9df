package pl.zdroj.operations.released;

import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.platform.db.OldServer;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Utility;

/** The same data on PostgreSQL, where it arrives in the release's schema and is migrated. */
class ReleasedDataOnServerCheck extends ReleasedDataTest {
    private PostgresSchema schema;

    @Override
    Utility released(String release, String state) throws Exception {
        schema = new PostgresSchema();
        Utility utility = schema.setUp(super.released(release, state));
        OldServer.fill(JobSettings.read(Path.of(utility.job()), language -> {}).home(Map.of()));
        return utility.delete("data/db");
    }

    /** A server rolls a change of the schema back, so only the steps that change data can be left half done. */
    @Override
    int lastMigrationNotRepeated() {
        return 24;
    }

    @AfterEach
    void dropSchema() throws SQLException {
        schema.close();
    }
}
