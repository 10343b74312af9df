package pl.zdroj.app.portal;

import java.sql.SQLException;
import org.junit.jupiter.api.AfterAll;
import pl.zdroj.testing.PostgresSchema;

class PortalAccessOnServerCheck extends PortalAccessTest {
    private PostgresSchema schema;

    @Override
    void chooseDatabase() throws SQLException {
        schema = new PostgresSchema();
        schema.setUp(utility);
    }

    @AfterAll
    void dropSchema() throws SQLException {
        schema.close();
    }
}
