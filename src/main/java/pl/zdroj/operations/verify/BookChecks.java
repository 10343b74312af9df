package pl.zdroj.operations.verify;

import java.io.IOException;

/** The checks of the books themselves, apart from their files. */
public record BookChecks(
        NumberCheck numbers, TotalsCheck totals, PeriodCheck periods, JournalCheck journal, ChainCheck chain) {
    void run(Findings findings) throws IOException {
        findings.check("numbers", numbers);
        findings.check("totals", totals);
        findings.check("periods", periods);
        findings.check("journal", journal);
        findings.check("chain", chain);
    }
}
