package pl.zdroj.register.formats;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.values.Days;
import pl.zdroj.rating.metering.Meter;
import pl.zdroj.rating.metering.MeterDetails;
import pl.zdroj.rating.metering.MeterRole;
import pl.zdroj.rating.metering.Share;
import pl.zdroj.register.store.InputTable;

final class MeterFormat extends RowFormat<Meter> {

    private static final int FIRST_OLD_YEAR = 70;

    static final MeterFormat INSTANCE = new MeterFormat();

    private MeterFormat() {
        super(InputTable.METERS);
        ownerColumn("account");
        text("meter", Meter::id).key().printed();
        text("role", meter -> meter.shareFrom() == null ? meter.role() : null)
                .dispensable()
                .oneOf(MeterRole.class)
                .mappable();
        date("installed", meter -> meter.shareFrom() == null ? meter.installed() : null)
                .dispensable();
        date("removed", Meter::removed).optional();
        number("digits", Meter::digits).optional();
        text("replaces", Meter::replaces).optional();
        number("share", Meter::share).optional();
        date("share_from", Meter::shareFrom).optional();
        text("place", Meter::place).optional().notBilled();
        text("type", meter -> meter.registered().type()).optional().notBilled();
        text("diameter", meter -> meter.registered().diameter()).optional().notBilled();
        text("seal", meter -> meter.registered().seal()).optional().notBilled();
        text("radio_id", meter -> meter.registered().radioId()).optional();
        date("legalised_until", meter -> meter.registered().statedUntil()).optional();
        text("legalisation_year", meter -> meter.registered().legalisationYear())
                .optional();
        text("conformity_year", meter -> meter.registered().conformityYear()).optional();
        statusColumn();
    }

    @Override
    public String key(Row row) {
        return row.id("meter") + (row.has("share_from") ? " @" + row.date("share_from") : "");
    }

    @Override
    public Meter value(Row row) {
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
            return earliest(before, after, Meter::installed);
        }
        return Objects.equals(before.removed(), after.removed()) ? Days.NEVER : earliest(before, after, Meter::removed);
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
    public boolean changesByCell() {
        return true;
    }

    @Override
    public Optional<String> keyAsTyped(Row row) {
        return Optional.of(row.raw("meter"));
    }

    @Override
    public Optional<String> definedId(String account, String meter) {
        return Optional.of(meter);
    }
}
