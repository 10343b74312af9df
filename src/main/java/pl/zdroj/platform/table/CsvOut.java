package pl.zdroj.platform.table;

import com.opencsv.CSVWriterBuilder;
import com.opencsv.ICSVWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;

/** Writes CSV in which text stays text and numbers stay numbers when a spreadsheet opens it. */
public final class CsvOut {
    private static final String SIGNS = "=+-@＝＋－＠";
    /** Also after a separator, since a spreadsheet set to the other one ignores our quotation marks. */
    private static final Pattern FORMULA_START =
            Pattern.compile("(^|[,;\\t\\r\\n])([\\s\"]*[" + Pattern.quote(SIGNS) + "])");

    private final ICSVWriter csv;
    private final CsvStyle style;

    public CsvOut(Writer out, CsvStyle style, List<String> headers) throws IOException {
        boolean excel = style == CsvStyle.EXCEL;
        out.write(excel ? "\ufeff" : "");
        this.style = style;
        this.csv = new CSVWriterBuilder(out)
                .withSeparator(excel ? ';' : ',')
                .withLineEnd(excel ? "\r\n" : "\n")
                .build();
        row(headers);
    }

    public void row(List<? extends @Nullable Object> values) {
        String[] cells = new String[values.size()];
        Arrays.setAll(cells, index -> cell(values.get(index)));
        csv.writeNext(cells, false);
        // OpenCSV keeps a failed write to itself.
        if (csv.getException() != null) {
            throw new UncheckedIOException(csv.getException());
        }
    }

    private String cell(@Nullable Object value) {
        if (value == null) {
            return "";
        } else if (value instanceof Money money) {
            return cell(money.zloty());
        } else if (value instanceof BigDecimal number) {
            return number.toPlainString().replace('.', style == CsvStyle.EXCEL ? ',' : '.');
        } else if (value instanceof Keyword keyword) {
            return keyword.code();
        }
        return value instanceof String text ? withFormulasEscaped(text) : value.toString();
    }

    private static String withFormulasEscaped(String text) {
        return StringUtils.containsNone(text, SIGNS)
                ? text
                : FORMULA_START.matcher(text).replaceAll("$1'$2");
    }
}
