package pl.zdroj.receivables.payments;

import java.nio.file.Path;
import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import pl.zdroj.testing.PostgresSchema;
import pl.zdroj.testing.Utility;

/** The same stories on PostgreSQL. */
class RandomFilesOnServerCheck extends RandomFilesTest {
    private PostgresSchema schema;

    @BeforeEach
    void createSchema() throws SQLException {
        schema = new PostgresSchema();
    }

    @Override
    Utility utility(Path folder) {
        return schema.setUp(super.utility(folder));
    }

    @AfterEach
    void dropSchema() throws SQLException {
        schema.close();
    }
}
