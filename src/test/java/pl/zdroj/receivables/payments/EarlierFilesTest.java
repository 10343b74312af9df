package pl.zdroj.receivables.payments;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.zdroj.testing.Xlsx.number;

import java.io.IOException;
import org.apache.commons.codec.digest.DigestUtils;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.db.DataLocation;
import pl.zdroj.platform.db.Database;
import pl.zdroj.testing.Transfers;
import pl.zdroj.testing.Xlsx;

/** Files that an earlier release has read in its own way. */
class EarlierFilesTest extends SeveralFiles {
    private static final String MASK = "\"W-\"0000";

    private void workbook(String name, String format, String... payments) {
        Xlsx workbook = new Xlsx().row("id", "date", "account", "amount", "status");
        for (String payment : payments) {
            String[] cells = payment.split(",", -1);
            workbook.row(number(cells[0], format), cells[1], cells[2], cells[3], cells[4]);
        }
        utility.write("input/" + name, workbook.bytes());
        dated("2026-03-31", "import").succeeded();
    }

    @Test
    void aPaymentStoredWithoutItsIdsMaskIsNotBookedAgain() {
        workbook("payments.xlsx", "General", "7,2026-03-10,001,50,");
        workbook("payments.xlsx", MASK, "7,2026-03-10,001,50,", "8,2026-03-10,001,50,");

        assertBooks("256.40", "194.40", "100.00");
        assertThat(utility.last("rejected").rows()).isEmpty();
        assertThat(utility.export("journal").show("reference")).contains("7", "W-0008");
    }

    @Test
    void itCannotBeEditedButCanBeWithdrawn() {
        workbook("payments.xlsx", "General", "7,2026-03-10,001,50,", "8,2026-03-11,002,20,");
        workbook("payments.xlsx", MASK, "7,2026-03-10,001,55,", "8,2026-03-11,002,20,void");

        assertBooks("306.40", "194.40", "50.00");
        assertThat(utility.last("rejected").only("line")).isEqualTo("2");
    }

    @Test
    void anotherSeriesWithTheSameNumbersIsNew() {
        workbook("payments.xlsx", "General", "7,2026-03-10,001,50,");
        workbook("payments-post.xlsx", MASK, "7,2026-03-10,002,20,");

        assertBooks("306.40", "174.40", "70.00");
    }

    @Test
    void aBanksFileThatWasRefusedIsReadOnceMore() throws IOException {
        String sound = Transfers.of(ANNA).mt940(1, 1000);
        utility.write("input/bank/a.sta", "nonsense").write("input/bank/b.sta", "other nonsense");
        dated("2026-03-31", "import").succeeded();
        byte[] bytes = sound.getBytes(UTF_8);
        utility.write("input/bank/a.sta", bytes);
        try (Database database = Database.open(DataLocation.embedded(folder.resolve("data")))) {
            database.sql()
                    .update("update input_file set hash = ? where name = 'bank/a.sta'", DigestUtils.sha256Hex(bytes));
            database.sql().update("update rejected_row set claim = replace(claim, ',\"reader\":1', '')");
        }

        dated("2026-03-31", "import").succeeded();
        dated("2026-03-31", "import").succeeded();

        assertBooks("306.40", "194.40", "50.00");
        assertThat(utility.last("rejected").only("file")).isEqualTo("bank/b.sta");
        assertThat(utility.command("undo", "--dry-run").succeeded().out()).contains("bank/a.sta");
    }
}
