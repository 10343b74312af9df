package pl.zdroj.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.collections4.IterableUtils;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.values.Money;
import pl.zdroj.tariffs.model.Delivery;

class SqlTest {
    private Database database;
    private Sql sql;

    record Balance(String account, Money amount, Delivery channel, LocalDate paidOn) {}

    @BeforeEach
    void openDataThatHasARecoveryFile() throws IOException {
        database = Database.scratch();
        sql = database.sql();
        sql.update("insert into recovery_file (name, schema_version, positions) values ('first', 1, '{}')");
    }

    @AfterEach
    void close() {
        database.close();
    }

    private List<Sql.Pair> noted(SavedTable table) {
        return IterableUtils.toList(Pages.flat(new ChangedKeys(sql).of(table)));
    }

    @Test
    void anInsertNotesItsKeyWhereverThatIsAmongItsValues() {
        sql.update(
                "insert into charge_link (item, billed, account, charge) values (?, false, ?, ?)", "item", "A", "C1");

        assertThat(noted(SavedTable.CHARGE_LINK)).containsExactly(new Sql.Pair("A", "C1"));
    }

    @Test
    void aBatchOfUpdatesNotesEachKeyOnce() {
        sql.each(
                List.of("A", "B", "A"),
                "update balance set amount = amount + ? where account = ?",
                account -> Sql.values(1, account));

        assertThat(noted(SavedTable.BALANCE)).containsExactly(new Sql.Pair("A", ""), new Sql.Pair("B", ""));
    }

    @Test
    void aChangeThatIsRolledBackLeavesNoNote() throws IOException {
        sql.tentatively(() -> sql.update("insert into balance (account, amount) values (?, 1)", "A"));

        assertThat(noted(SavedTable.BALANCE)).isEmpty();
        assertThat(sql.number("select count(*) from balance")).isZero();
    }

    @Test
    void aWriteThatRecoveryFilesWouldMissIsRefused() {
        assertThatThrownBy(() -> sql.update("update balance set amount = 0 where amount < ?", 1))
                .isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> sql.update("update balance set amount = 0 where account = ? or amount < 1", "A"))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aRowBecomesARecordOfOurOwnTypes() {
        Money amount = new Money(new BigDecimal("12.30"));
        sql.update("insert into balance (account, amount) values (?, ?)", "A", amount);

        assertThat(sql.list(
                        "select account, amount, 'paper' as channel, date '2026-03-02' as paid_on from balance",
                        Columns.as(Balance.class)))
                .containsExactly(new Balance("A", amount, Delivery.PAPER, LocalDate.of(2026, 3, 2)));
    }
}
