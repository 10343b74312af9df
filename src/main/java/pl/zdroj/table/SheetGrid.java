package pl.zdroj.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import pl.zdroj.text.Refusal;

/** One sheet of an .xlsx file, streamed. Its dates come out in ISO form, and its numbers as Excel shows them. */
final class SheetGrid implements Grid {
    private static final MathContext EXCEL_PRECISION = new MathContext(15, RoundingMode.HALF_UP);
    private static final Pattern FORMAT_LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.|[_*].");
    private static final Pattern DATE_FORMAT = Pattern.compile("(?i)[dy]|mmm");
    private static final Pattern DIGIT_MASK = Pattern.compile("0[0 -]*0");
    private static final Set<Integer> BUILT_IN_DATE_FORMATS = Set.of(14, 15, 16, 17, 22);
    private static final int LAST_DATE_SERIAL = 2_958_465;

    private final String name;
    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;

    private SheetGrid(String name, ReadableWorkbook workbook, int index) throws IOException {
        this.name = name;
        this.workbook = workbook;
        this.rows = workbook.getSheet(index).orElseThrow().openStream().iterator();
    }

    private record BySheet(Path file, String name, int index, String sheet) implements View {
        @Override
        public Grid open() throws IOException {
            ReadableWorkbook workbook = workbook(file, name);
            try {
                return new SheetGrid(name, workbook, index);
            } catch (IOException | RuntimeException damaged) {
                workbook.close();
                throw Refusal.of("table.not_a_workbook", name);
            }
        }

        @Override
        public char decimalMark() {
            return ',';
        }
    }

    /** The file by each of its visible sheets. */
    static List<View> views(Path file, String name) throws IOException {
        try (ReadableWorkbook workbook = checkedWorkbook(file, name)) {
            return workbook.getSheets()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .<View>map(sheet -> new BySheet(file, name, sheet.getIndex(), sheet.getName()))
                    .toList();
        }
    }

    private static ReadableWorkbook checkedWorkbook(Path file, String name) {
        try {
            WorkbookLimits.enforce(file, name);
        } catch (IOException | IllegalArgumentException damaged) {
            throw Refusal.of("table.not_a_workbook", name);
        }
        return workbook(file, name);
    }

    private static ReadableWorkbook workbook(Path file, String name) {
        try {
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true));
        } catch (IOException | RuntimeException damaged) {
            throw Refusal.of("table.not_a_workbook", name);
        }
    }

    @Override
    public @Nullable RawRow next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            var row = rows.next();
            List<Cell> cells = new ArrayList<>();
            row.forEach(cell -> cells.add(cell == null ? Cell.EMPTY : cell(cell)));
            return new RawRow(row.getRowNum(), cells, null);
        } catch (RuntimeException damaged) {
            // The library reports a damaged sheet with whatever exception it happens to meet.
            throw Refusal.of("table.not_a_workbook", name);
        }
    }

    private Cell cell(org.dhatim.fastexcel.reader.Cell cell) {
        if (cell.getValue() instanceof BigDecimal number) {
            return number(number.round(EXCEL_PRECISION).stripTrailingZeros(), cell);
        }
        if (cell.getValue() instanceof Boolean truth) {
            return Cell.of(truth ? "yes" : "no");
        }
        boolean uncalculated = cell.getType() == CellType.FORMULA && cell.getRawValue() == null;
        return Cell.of(uncalculated ? "#N/A" : requireNonNullElse(cell.getRawValue(), ""));
    }

    private Cell number(BigDecimal number, org.dhatim.fastexcel.reader.Cell cell) {
        if (number.precision() - number.scale() > EXCEL_PRECISION.getPrecision()
                || number.scale() > 2 * EXCEL_PRECISION.getPrecision()) {
            // Excel has already lost its last digits, and this spelling says so.
            return Cell.of(number.toString());
        }
        String format = requireNonNullElse(cell.getDataFormatString(), "");
        boolean dateFormat = BUILT_IN_DATE_FORMATS.contains(requireNonNullElse(cell.getDataFormatId(), 0))
                || DATE_FORMAT
                        .matcher(FORMAT_LITERALS.matcher(format).replaceAll(""))
                        .find();
        if (dateFormat && number.signum() > 0 && number.longValue() <= LAST_DATE_SERIAL) {
            LocalDate zero = workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : Dates.EXCEL_DAY_ZERO;
            return Cell.of(zero.plusDays(number.longValue()).toString());
        }
        String mask = format.replace("\\", "").replace("\"", "");
        boolean masked = DIGIT_MASK.matcher(mask).matches() && number.scale() <= 0 && number.signum() >= 0;
        return new Cell(masked ? filled(mask, number.toPlainString()) : number.toPlainString(), true);
    }

    /** The digits as a format such as {@code 00000000} or {@code 00-000} shows them. */
    private static String filled(String mask, String digits) {
        StringBuilder shown = new StringBuilder(mask);
        int left = digits.length();
        for (int at = mask.length() - 1; at >= 0 && left > 0; at--) {
            if (mask.charAt(at) == '0') {
                shown.setCharAt(at, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + shown;
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
