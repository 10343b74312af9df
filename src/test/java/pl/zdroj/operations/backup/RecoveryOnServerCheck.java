package pl.zdroj.operations.backup;

import org.junit.jupiter.api.AfterEach;
import pl.zdroj.testing.PostgresSchema;

/** The same ways back, with the data on PostgreSQL. */
class RecoveryOnServerCheck extends RecoveryTest {
    private PostgresSchema schema;

    @Override
    void chooseDatabase() throws Exception {
        schema = new PostgresSchema();
        schema.setUp(utility);
    }

    @AfterEach
    void dropSchema() throws Exception {
        schema.close();
    }
}
