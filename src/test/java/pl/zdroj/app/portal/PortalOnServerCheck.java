package pl.zdroj.app.portal;

import java.sql.SQLException;
import org.junit.jupiter.api.AfterEach;
import pl.zdroj.testing.PostgresSchema;

class PortalOnServerCheck extends PortalTest {
    private PostgresSchema schema;

    @Override
    void chooseDatabase() throws SQLException {
        schema = new PostgresSchema();
        schema.setUp(utility);
    }

    @AfterEach
    void dropSchema() throws SQLException {
        schema.close();
    }
}
