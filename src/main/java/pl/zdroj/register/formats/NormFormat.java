package pl.zdroj.register.formats;

import java.time.LocalDate;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Norm;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.store.InputTable;

final class NormFormat extends RowFormat<Norm> {
    static final NormFormat INSTANCE = new NormFormat();

    private NormFormat() {
        super(InputTable.NORMS);
        ownerColumn("norm");
        number("m3_per_month", Norm::m3PerMonth);
        text("name", Norm::name).optional().printed();
        statusColumn();
    }

    @Override
    public String owner(Row row) {
        return code(row);
    }

    /** Polish Excel takes the code 1.1 for a number and saves it as 1,1. */
    static String code(Row row) {
        String code = row.id("norm").toLowerCase(Locale.ROOT).replace(',', '.').replace('³', '3');
        return Vocabulary.word(code).equals(Unmetered.ONCE) ? Unmetered.ONCE : code;
    }

    @Override
    public Norm value(Row row) {
        if (Unmetered.needsNoNorm(code(row))) {
            throw row.bad("norm", "cell.reserved_norm", code(row));
        }
        return new Norm(row.number("m3_per_month"), row.optional("name", row::text));
    }

    @Override
    public LocalDate affectsFrom(@Nullable Norm before, @Nullable Norm after) {
        return Days.ALWAYS;
    }
}
