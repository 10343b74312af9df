package pl.zdroj.receivables.payments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Breakpoint;
import pl.zdroj.testing.Processes;

/** A real process is killed with its entries written and not committed. */
class KilledByHandIT extends TwoCustomers {
    @Test
    void aCommandThatIsKilledAndRepeatedDoesItsWorkOnce() {
        utility.write("input/payments.csv", "id,date,account,amount", "P1,2026-03-01,,500")
                .write("lista.csv", "account,amount", "001,10", "002,20")
                .run("2026-03-02");
        for (List<String> command : List.of(
                List.of(
                        "cash",
                        "collect",
                        utility.job(),
                        "--file",
                        folder.resolve("lista.csv").toString(),
                        "--collector",
                        "Trasa 3"),
                List.of(
                        "payment",
                        "assign",
                        utility.job(),
                        "--id",
                        "P1",
                        "--account",
                        "001",
                        "--amount",
                        "100",
                        "--reason",
                        "x"))) {
            String[] arguments = ArrayUtils.addAll(command.toArray(String[]::new), "--date", "2026-03-05");
            Processes.startUntil(Breakpoint.logging(command.get(0).equals("cash") ? 2 : 1), arguments)
                    .kill();
            utility.zdroj(arguments).succeeded();
        }

        assertThat(balances()).containsExactly("001 246.40", "002 174.40");
        assertThat(utility.export("cash").show("number")).containsExactly("KP/2026/1", "KP/2026/2");
        assertSound();
    }
}
