package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.github.pjfanning.xlsx.SharedStringsImplementationType;
import com.github.pjfanning.xlsx.StreamingReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Refusal;

/** One sheet of an .xlsx file, streamed. */
final class SheetGrid implements Grid {
    /** How a program that cannot calculate asks Excel to. Excel drops it on saving. */
    private static final Pattern TO_CALCULATE = Pattern.compile("fullCalcOnLoad=[\"'](?:1|true)");

    static {
        // WorkbookLimits has measured the file by then, against the limits that the manual states.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxFileCount(WorkbookLimits.MOST_PARTS);
    }

    private final String name;
    private final Workbook workbook;
    private final Sheet sheet;
    private final SheetCells cells;
    private @Nullable Iterator<org.apache.poi.ss.usermodel.Row> rows;

    private SheetGrid(BySheet view) {
        this.name = view.name();
        this.workbook = workbook(view.file(), name);
        this.sheet = workbook.getSheetAt(view.index());
        this.cells = new SheetCells(view.calculated());
    }

    private record BySheet(Path file, String name, int index, String sheet, boolean calculated) implements View {
        @Override
        public SheetGrid open() {
            return new SheetGrid(this);
        }

        @Override
        public char decimalMark() {
            return ',';
        }

        /** A sheet lists its merged cells after its rows, so this takes a pass of its own. */
        @Override
        public MergedCells merged() throws IOException {
            try (SheetGrid grid = open()) {
                return unlessDamaged(name, grid::merged);
            }
        }
    }

    /** The file by each of its visible sheets. */
    static List<View> views(Path file, String name) throws IOException {
        boolean calculated;
        try {
            WorkbookLimits.enforce(file, name);
            calculated = isCalculated(file);
        } catch (IOException | IllegalArgumentException damaged) {
            throw Refusal.of("table.not_a_workbook", name);
        }
        try (Workbook workbook = workbook(file, name)) {
            return unlessDamaged(
                    name,
                    () -> IntStream.range(0, workbook.getNumberOfSheets())
                            .filter(index -> !workbook.isSheetHidden(index) && !workbook.isSheetVeryHidden(index))
                            .<View>mapToObj(index -> new BySheet(
                                    file,
                                    name,
                                    index,
                                    workbook.getSheetAt(index).getSheetName(),
                                    calculated))
                            .toList());
        }
    }

    private static boolean isCalculated(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), ISO_8859_1)) {
            ZipEntry part = zip.getEntry("xl/workbook.xml");
            return part == null
                    || !TO_CALCULATE
                            .matcher(new String(zip.getInputStream(part).readAllBytes(), ISO_8859_1))
                            .find();
        }
    }

    private static Workbook workbook(Path file, String name) {
        return unlessDamaged(
                name,
                () -> StreamingReader.builder()
                        .setSharedStringsImplementationType(SharedStringsImplementationType.POI_READ_ONLY)
                        .setAvoidTempFiles(true)
                        .open(file.toFile()));
    }

    /** The library reports damage with whatever exception it happens to meet. */
    private static <T extends @Nullable Object> T unlessDamaged(String name, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException damaged) {
            throw Refusal.of("table.not_a_workbook", name);
        }
    }

    @Override
    public @Nullable RawRow next() {
        return SheetGrid.<@Nullable RawRow>unlessDamaged(name, () -> {
            rows = rows == null ? sheet.rowIterator() : rows;
            return rows.hasNext() ? row(rows.next()) : null;
        });
    }

    private MergedCells merged() {
        BitSet filled = new BitSet();
        sheet.forEach(row -> filled.set(
                line(row),
                StreamSupport.stream(row.spliterator(), false)
                        .anyMatch(cell -> !cells.of(cell).isEmpty())));
        return new MergedCells(
                sheet.getMergedRegions().stream().map(SheetGrid::area).toList(), filled);
    }

    private static MergedCells.Area area(CellRangeAddress range) {
        return new MergedCells.Area(
                range.formatAsString(),
                range.getFirstRow() + 1L,
                range.getLastRow() + 1L,
                range.getFirstColumn(),
                range.getLastColumn());
    }

    private static int line(org.apache.poi.ss.usermodel.Row row) {
        return Objects.checkIndex(row.getRowNum(), Limits.SHEET_ROWS) + 1;
    }

    private RawRow row(org.apache.poi.ss.usermodel.Row row) {
        List<Cell> shown = new ArrayList<>();
        row.forEach(cell -> {
            Cell read = cells.of(cell);
            if (!read.isEmpty()) {
                int gap = Math.min(cell.getColumnIndex(), Limits.COLUMNS) - shown.size();
                shown.addAll(Collections.nCopies(Math.max(0, gap), Cell.EMPTY));
                shown.add(read);
            }
        });
        return new RawRow(line(row), shown, null);
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
