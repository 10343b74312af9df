package pl.zdroj.operations.migrations;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Tables;
import pl.zdroj.testing.TwoPeriodsBilled;

class NewerDataTest extends TwoPeriodsBilled {

    @Test
    void dataFromANewerVersionIsRefused() {
        Tables.change(
                utility,
                "insert into \"flyway_schema_history\" values (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'SA', now(), 1, true)");
        assertThat(utility.command("status").refusal()).contains("newer version");
    }
}
