package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNullElse;
import static pl.zdroj.register.formats.InputColumn.Reference.NORM;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.rating.metering.Unmetered;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.tariffs.model.Services;

final class UnmeteredFormat extends RowFormat<Unmetered> {

    private static final List<String> SERVICES = List.of("water", "sewage", "both");

    static final UnmeteredFormat INSTANCE = new UnmeteredFormat();

    private UnmeteredFormat() {
        super(InputTable.UNMETERED);
        ownerColumn("account");
        text("norm", Unmetered::norm).key().naming(NORM);
        number("units", Unmetered::units);
        date("from", row -> row.days().first()).optional();
        date("to", row -> row.days().last()).optional();
        text("service", Unmetered::services).optional().oneOf(SERVICES).mappable();
        text("additional", row -> row.additional() ? true : null).optional().yesOrNo();
        text("note", Unmetered::note).optional().notBilled();
        statusColumn();
    }

    @Override
    public String key(Row row) {
        return String.join(
                " ",
                NormFormat.code(row),
                row.has("from") ? row.date("from").toString() : "-",
                services(row).code());
    }

    @Override
    public Unmetered value(Row row) {
        String norm = NormFormat.code(row);
        LocalDate from = norm.equals(Unmetered.ONCE) ? row.date("from") : row.orElse("from", row::date, Days.ALWAYS);
        DayRange days = new DayRange(from, requireNonNullElse(row.endDate("to", from), Days.NEVER));
        BigDecimal units = norm.equals(Unmetered.ONCE) ? row.signedNumber("units") : row.number("units");
        if (units.signum() >= 0) {
            return new Unmetered(norm, units, days, services(row), row.yes("additional"), null);
        } else if (!row.has("service")) {
            throw row.bad("service", "cell.rebate_needs_service");
        }
        requireLegible(row, "note");
        return new Unmetered(norm, units, days, services(row), row.yes("additional"), row.optional("note", row::text));
    }

    private static Services services(Row row) {
        return row.orElse("service", column -> Keyword.of(Services.class, row.oneOf(column, SERVICES)), Services.BOTH);
    }

    @Override
    public LocalDate affectsFrom(@Nullable Unmetered before, @Nullable Unmetered after) {
        boolean onlyEnded = before != null
                && after != null
                && before.units().compareTo(after.units()) == 0
                && before.additional() == after.additional();
        return earliest(
                before, after, row -> onlyEnded ? row.days().last() : row.days().first());
    }

    @Override
    public boolean changesByCell() {
        return true;
    }
}
