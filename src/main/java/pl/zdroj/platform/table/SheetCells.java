package pl.zdroj.platform.table;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import pl.zdroj.platform.text.Text;

/** A workbook's cells as Polish Excel shows them. */
final class SheetCells {
    private static final MathContext EXCEL_PRECISION = new MathContext(15, RoundingMode.HALF_UP);

    /** What lies beyond is left by binary arithmetic, as in 1234.567 − 1200.1. */
    private static final int MOST_DECIMALS = 9;

    private static final int LAST_DATE_SERIAL = 2_958_465;
    private static final Cell UNCALCULATED = Cell.of("=…").flawed(Text.of("cell.uncalculated"));

    private final boolean calculated;
    private final Map<Short, DisplayFormat> formats = new HashMap<>();

    /** @param calculated false if its writer could not work formulas out, and so may have stored 0 for each */
    SheetCells(boolean calculated) {
        this.calculated = calculated;
    }

    Cell of(org.apache.poi.ss.usermodel.Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            case STRING -> Cell.of(format(cell).show(cell.getStringCellValue()));
            case BOOLEAN -> Cell.of(cell.getBooleanCellValue() ? "yes" : "no");
            case ERROR -> error(cell.getStringCellValue().replaceFirst("^ERROR: *", ""));
            case NUMERIC -> numeric(cell, formula);
            default -> formula ? UNCALCULATED : Cell.EMPTY;
        };
    }

    private static Cell error(String code) {
        return Cell.of(code.isEmpty() ? "#" : code).flawed(Text.of("cell.excel_error", code));
    }

    private Cell numeric(org.apache.poi.ss.usermodel.Cell cell, boolean formula) {
        double stored;
        try {
            stored = cell.getNumericCellValue();
        } catch (NumberFormatException | IllegalStateException noNumber) {
            return formula ? UNCALCULATED : Cell.of(cell.getStringCellValue());
        }
        DisplayFormat format = format(cell);
        if (formula && stored == 0 && !calculated) {
            return UNCALCULATED;
        } else if (!Double.isFinite(stored)) {
            return error("#NUM!");
        } else if (format.isDate() && DateUtil.isValidExcelDate(stored) && stored < LAST_DATE_SERIAL + 1) {
            LocalDateTime time = cell.getLocalDateTimeCellValue();
            String shown = Cell.clean(format.show(time));
            return stored < 1
                    ? Cell.of(shown)
                    : Cell.typed(shown, time.toLocalDate().toString());
        }
        return number(BigDecimal.valueOf(stored).round(EXCEL_PRECISION).stripTrailingZeros(), format, formula);
    }

    private static Cell number(BigDecimal stored, DisplayFormat format, boolean formula) {
        if (stored.precision() - stored.scale() > EXCEL_PRECISION.getPrecision()) {
            // Excel has already lost its last digits, and this spelling says so.
            return Cell.of(stored.toString());
        }
        BigDecimal held = format.inOwnUnit(stored)
                .setScale(MOST_DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        BigDecimal shown = format.rounded(held);
        // Nobody typed the last digits of a quotient or of a formula's result, so the grosze on the screen are what is
        // meant.
        boolean meant =
                shown.compareTo(held) == 0 || (shown.scale() >= 2 && (formula || held.scale() >= MOST_DECIMALS - 1));
        String plain = format.plain(shown.stripTrailingZeros());
        // A whole number is the same id with any grouping and zeros after the point. 1.10 is not 1.1.
        String text = shown.stripTrailingZeros().scale() > 0 ? format.plain(shown) : plain;
        return new Cell(format.masked(shown).map(Cell::clean).orElse(text), plain, meant ? null : held, null);
    }

    private DisplayFormat format(org.apache.poi.ss.usermodel.Cell cell) {
        CellStyle style = cell.getCellStyle();
        return style == null
                ? DisplayFormat.GENERAL
                : formats.computeIfAbsent(
                        style.getDataFormat(),
                        number ->
                                new DisplayFormat(number, requireNonNullElse(style.getDataFormatString(), "General")));
    }
}
