package pl.zdroj.platform.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** Writes a workbook as it goes, with real dates and numbers. Text is never a formula. */
public final class XlsxOut implements Closeable {
    private static final int ROWS_IN_A_SHEET = 1_048_576;
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int WIDTH = 18;

    private final Workbook workbook;
    private String name;
    private List<String> headers;
    private Worksheet sheet;
    private int sheets;
    private int row;

    public XlsxOut(OutputStream out, String name, List<String> headers) {
        this.workbook = new Workbook(out, "Zdroj", null);
        this.name = name;
        this.headers = headers;
        this.sheet = nextSheet();
    }

    /** Ends this table, and begins another on a sheet of its own. */
    public void begin(String nextName, List<String> nextHeaders) throws IOException {
        sheet.finish();
        name = nextName;
        headers = nextHeaders;
        sheets = 0;
        sheet = nextSheet();
    }

    private Worksheet nextSheet() {
        Worksheet next = workbook.newWorksheet(++sheets == 1 ? name : name + " " + sheets);
        for (int column = 0; column < headers.size(); column++) {
            next.width(column, WIDTH);
            next.inlineString(0, column, headers.get(column));
            next.style(0, column).bold().set();
        }
        next.freezePane(0, 1);
        row = 1;
        return next;
    }

    public void row(List<? extends @Nullable Object> values) throws IOException {
        if (row == ROWS_IN_A_SHEET) {
            sheet.finish();
            sheet = nextSheet();
        }
        for (int column = 0; column < values.size(); column++) {
            cell(column, values.get(column));
        }
        if (++row % ROWS_IN_MEMORY == 0) {
            sheet.flush();
        }
    }

    private void cell(int column, @Nullable Object value) {
        if (value instanceof Money money) {
            sheet.value(row, column, money.zloty());
            sheet.style(row, column).format("#,##0.00").set();
        } else if (value instanceof LocalDate day) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof Number number) {
            sheet.value(row, column, number);
        } else if (value != null) {
            sheet.inlineString(row, column, value instanceof Keyword keyword ? keyword.code() : value.toString());
        }
    }

    @Override
    public void close() throws IOException {
        workbook.finish();
    }
}
