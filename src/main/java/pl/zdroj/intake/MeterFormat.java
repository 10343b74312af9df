package pl.zdroj.intake;

import static pl.zdroj.table.Column.date;
import static pl.zdroj.table.Column.number;
import static pl.zdroj.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.metering.Meter;
import pl.zdroj.metering.MeterRole;
import pl.zdroj.metering.internal.Share;
import pl.zdroj.store.InputTable;
import pl.zdroj.table.Column;
import pl.zdroj.table.Row;
import pl.zdroj.values.Days;

final class MeterFormat implements RowFormat<Meter> {
    private static final List<Column> COLUMNS = List.of(
            text("account").key(),
            text("meter").key(),
            text("role"),
            date("installed"),
            date("removed").optional(),
            number("digits").optional(),
            text("replaces").optional(),
            number("share").optional(),
            date("share_from").optional(),
            text("place").optional(),
            text("status").optional());

    @Override
    public InputTable<Meter> table() {
        return InputTable.METERS;
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public String key(Row row) {
        return row.id("meter") + (row.has("share_from") ? " @" + row.date("share_from") : "");
    }

    @Override
    public Meter value(Row row) {
        RowFormat.requireLegible(row, List.of("meter"));
        LocalDate shareFrom = row.optional("share_from", row::date);
        if (shareFrom != null) {
            // The meter's first row says what it is, so this one need not repeat that.
            return new Meter(
                    row.id("meter"),
                    MeterRole.MAIN,
                    shareFrom,
                    row.endDate("removed", Days.ALWAYS),
                    null,
                    null,
                    row.orElse("share", column -> share(row), Share.WHOLE),
                    shareFrom,
                    null);
        }
        LocalDate installed = row.date("installed");
        return new Meter(
                row.id("meter"),
                row.keyword("role", MeterRole.class),
                installed,
                row.endDate("removed", installed),
                row.optional("digits", column -> row.whole(column, 1, 12)),
                row.optional("replaces", row::id),
                row.optional("share", column -> share(row)),
                null,
                row.optional("place", row::text));
    }

    private static BigDecimal share(Row row) {
        BigDecimal share =
                row.with("share", StringUtils.stripEnd(row.raw("share"), "% ")).number("share");
        if (share.compareTo(Share.WHOLE) > 0) {
            throw row.bad("share", "cell.not_a_share", share);
        }
        return share;
    }

    @Override
    public LocalDate affectsFrom(@Nullable Meter before, @Nullable Meter after) {
        if (before == null || after == null || !asInstalled(before).equals(asInstalled(after))) {
            return RowFormat.earliest(before, after, Meter::installed);
        }
        return Objects.equals(before.removed(), after.removed())
                ? Days.NEVER
                : RowFormat.earliest(before, after, Meter::removed);
    }

    private static Meter asInstalled(Meter meter) {
        return new Meter(
                meter.id(),
                meter.role(),
                meter.installed(),
                null,
                meter.digits(),
                meter.replaces(),
                meter.share(),
                meter.shareFrom(),
                null);
    }
}
