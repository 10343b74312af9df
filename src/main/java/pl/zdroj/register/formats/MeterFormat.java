package pl.zdroj.register.formats;

import static java.util.Objects.requireNonNull;
import static pl.zdroj.platform.table.Column.date;
import static pl.zdroj.platform.table.Column.number;
import static pl.zdroj.platform.table.Column.text;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterDetails;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Share;
import pl.zdroj.register.checks.RowSuspicion;
import pl.zdroj.register.imports.IncomingRow;
import pl.zdroj.register.store.InputTable;

public final class MeterFormat implements RowFormat<Meter> {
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
            text("type").optional(),
            text("diameter").optional(),
            text("seal").optional(),
            text("radio_id").optional(),
            date("legalised_until").optional(),
            text("legalisation_year").optional(),
            text("conformity_year").optional(),
            text("status").optional());

    private static final int FIRST_OLD_YEAR = 70;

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
                    null,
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
                row.optional("place", row::text),
                details(row));
    }

    private static @Nullable MeterDetails details(Row row) {
        MeterDetails details = new MeterDetails(
                        row.optional("type", row::text),
                        row.optional("diameter", row::id),
                        row.optional("seal", row::id),
                        row.optional("radio_id", row::id),
                        null,
                        row.optional("legalisation_year", column -> year(row, column)),
                        row.optional("conformity_year", column -> year(row, column)))
                .until(row.optional("legalised_until", row::date));
        return details.equals(MeterDetails.NONE) ? null : details;
    }

    /** As it is stamped on a meter: 2024, 24 or M24. */
    private static int year(Row row, String column) {
        String digits = row.text(column).replaceFirst("(?i)^M ?", "");
        if (!digits.matches("(?:19|20)?[0-9]{2}")) {
            throw row.bad(column, "cell.not_a_year", row.text(column));
        }
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < FIRST_OLD_YEAR ? 2000 : 1900);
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
                null,
                null);
    }

    @Override
    public Map<String, String> cells(String owner, String key, Meter meter) {
        MeterDetails details = meter.registered();
        boolean first = meter.shareFrom() == null;
        return new RowCells()
                .put("account", owner)
                .put("meter", meter.id())
                .put("role", first ? meter.role() : null)
                .put("installed", first ? meter.installed() : null)
                .put("removed", meter.removed())
                .put("digits", meter.digits())
                .put("replaces", meter.replaces())
                .put("share", meter.share())
                .put("share_from", meter.shareFrom())
                .put("place", meter.place())
                .put("type", details.type())
                .put("diameter", details.diameter())
                .put("seal", details.seal())
                .put("radio_id", details.radioId())
                .put("legalised_until", details.statedUntil())
                .put("legalisation_year", details.legalisationYear())
                .put("conformity_year", details.conformityYear())
                .all();
    }

    /** An exported register has the date filled in, and whoever then changes only the year means the date to follow. */
    public static Optional<RowSuspicion> doubt(IncomingRow row, String content, @Nullable String old) {
        MeterDetails details = Json.read(content, Meter.class).registered();
        LocalDate stated = details.statedUntil();
        return details.until(null)
                .legalisedUntil()
                .filter(byYear -> stated != null && stated.isBefore(byYear))
                .map(byYear -> new RowSuspicion(
                        "legalised_until",
                        Text.of("doubt.legalisation", row.key(), requireNonNull(stated), byYear),
                        false));
    }
}
