package pl.zdroj.usecases.internal;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.account.Account;
import pl.zdroj.intake.ManualRows;
import pl.zdroj.metering.Reading;
import pl.zdroj.store.Dossiers;
import pl.zdroj.store.Hand;
import pl.zdroj.tariff.Service;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** What a clerk enters by hand, in the place of a file's row. */
public final class DataEntry {
    private static final int LONGEST_PIN = 100;

    private final Office office;

    DataEntry(Office office) {
        this.office = office;
    }

    public Done recordReading(String meter, Reading reading, Hand by) throws IOException {
        return enter(by, rows -> rows.enterReading(meter, reading));
    }

    /** Says that a reading is right, however odd. */
    public Done confirmReading(String meter, LocalDate date, Hand by) throws IOException {
        return enter(by, rows -> rows.confirmReading(meter, date));
    }

    public Done withdrawReading(String meter, LocalDate date, Hand by) throws IOException {
        return enter(by, rows -> rows.voidReading(meter, date));
    }

    /** @param group empty to take the pin out */
    public Done pinGroup(String account, Service service, String group, Hand by) throws IOException {
        return enter(by, rows -> {
            Account row = Customers.nextRow(
                            new Dossiers(rows.sql()).of(List.of(account)).get(0))
                    .orElseThrow(() -> Refusal.of("cli.unknown_account", account));
            rows.pin(row, service, StringUtils.left(group, LONGEST_PIN));
        });
    }

    private Done enter(Hand by, Consumer<ManualRows> entry) throws IOException {
        return office.change(sql -> {
            entry.accept(new ManualRows(sql, by));
            return Text.of("books.done");
        });
    }
}
