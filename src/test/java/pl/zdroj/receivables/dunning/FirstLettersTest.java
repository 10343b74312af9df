package pl.zdroj.receivables.dunning;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pl.zdroj.receivables.payments.TwoInvoices;
import pl.zdroj.testing.PdfA;
import pl.zdroj.testing.Pdfs;

/** Nobody pays, and account 001 also owes 1,000.00 from the old system. Interest notes and reminders are each ordered twice. */
class FirstLettersTest extends TwoInvoices {
    @BeforeEach
    void writeLetters() {
        utility.prepare(() -> {
            utility.at("2026-03-02T12:00:00Z").command("send").succeeded();
            utility.write(
                            "input/balances.csv",
                            "account,date,amount,due,document",
                            "001,2025-12-31,1000,2026-02-27,W/77")
                    .at("2026-04-07T12:00:00Z");
            Stream.of("interest", "remind", "interest", "remind")
                    .forEach(command -> utility.command(command).succeeded());
        });
    }

    @Test
    void eachGoesThroughTheOutboxOnce() {
        assertThat(utility.command("send").succeeded().out()).contains("paper 3");
    }

    @Test
    void anInterestNoteShowsItsWorking() throws Exception {
        Path note = utility.folder.resolve("output/2026-04-07/letters/001/NO-2026-1_001.pdf");

        assertThat(Pdfs.text(note))
                .contains(
                        "Nota odsetkowa NO/2026/1",
                        "BO W/77 27.02.2026 ustawowe 28.02.2026 – 04.03.2026 5 1000,00 9,50% 1,30",
                        "Do zapłaty 11,27 zł");
        PdfA.assertConforms(note);
    }

    @Test
    void aReminderAsksOnlyForWhatIsOverdue() {
        assertThat(Pdfs.text(utility.folder.resolve("output/2026-04-07_2/letters/001/UP-2026-2_001.pdf")))
                .contains("Upomnienie", "Do zapłaty 1356,40 zł");
    }

    @Test
    void theInterestIsOwedButNotYetDue() {
        assertThat(utility.export("aging")
                        .where("account", "001")
                        .show("not_due", "days_1_30", "days_31_60", "balance"))
                .containsExactly("11.27 356.40 1000.00 1367.67");
    }
}
