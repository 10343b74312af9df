package pl.zdroj.platform.table;

import com.opencsv.RFC4180Parser;
import com.opencsv.RFC4180ParserBuilder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;

/**
 * Separated text. OpenCSV cuts a row into cells, but where the row ends is decided here: left to the library, one stray
 * quotation mark would swallow the rows after it.
 */
final class CsvGrid implements Grid {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*");
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');
    private static final int LINES_IN_A_ROW = 10;

    private final Lines lines;
    private final char separator;
    private final int forgivenWidth;
    private final RFC4180Parser parser;
    private final List<Lines.Line> ahead = new ArrayList<>();

    private CsvGrid(Lines lines, char separator, int forgivenWidth) {
        this.lines = lines;
        this.forgivenWidth = forgivenWidth;
        this.separator = separator;
        this.parser = new RFC4180ParserBuilder().withSeparator(separator).build();
    }

    /** @param forgivenWidth how many cells a row with stray quotation marks must have to be read; 0 if none is */
    private record BySeparator(Path file, String name, Charset charset, char separator, int forgivenWidth)
            implements View {
        @Override
        public View withStrayQuotes(int cells) {
            return new BySeparator(file, name, charset, separator, cells);
        }

        @Override
        public Grid open() throws IOException {
            return new CsvGrid(new Lines(Encodings.open(file, charset), name), separator, forgivenWidth);
        }

        @Override
        public char decimalMark() {
            return separator == ',' ? '.' : ',';
        }

        @Override
        public @Nullable String sheet() {
            return null;
        }
    }

    /** The file by each separator that it may have. */
    static List<View> views(Path file, String name) throws IOException {
        Charset charset = Encodings.ofTable(file);
        Set<Character> separators = new LinkedHashSet<>();
        try (Lines lines = new Lines(Encodings.open(file, charset), name)) {
            Lines.Line first = lines.next();
            Matcher declared = SEPARATOR_LINE.matcher(first == null ? "" : first.text());
            if (declared.matches() && !declared.group(1).equals("\"")) {
                separators.add(declared.group(1).charAt(0));
            }
        }
        separators.addAll(SEPARATORS);
        return separators.stream()
                .<View>map(separator -> new BySeparator(file, name, charset, separator, 0))
                .toList();
    }

    @Override
    public @Nullable RawRow next() throws IOException {
        Lines.Line first = peek(0);
        if (first == null) {
            return null;
        }
        if (first.text().indexOf('"') < 0) {
            ahead.remove(0);
            return new RawRow(first.number(), cells(first.text()), null, isUnended(first));
        }
        Quoting quoting = new Quoting(separator);
        quoting.add(first.text());
        int taken = 1;
        while (quoting.isOpen() && taken < LINES_IN_A_ROW && continuesCell(peek(taken), quoting)) {
            quoting.add("\n" + ahead.get(taken++).text());
        }
        if (quoting.isOpen() || quoting.isBroken()) {
            ahead.remove(0);
            return misquoted(first);
        }
        Lines.Line last = ahead.get(taken - 1);
        ahead.subList(0, taken).clear();
        return new RawRow(first.number(), cells(quoting.row()), null, isUnended(last));
    }

    private boolean isUnended(Lines.Line line) {
        return lines.isUnended(line.number()) && !StringUtils.endsWithAny(line.text(), "\"", " ", "\u001a");
    }

    private List<Cell> cells(String row) throws IOException {
        String[] texts = parser.parseLine(row);
        Cell[] cells = new Cell[texts.length];
        Arrays.setAll(cells, index -> Cell.of(texts[index]));
        return List.of(cells);
    }

    /** A line that holds no quotation mark and has more cells than any note would is a row of its own. */
    private boolean continuesCell(Lines.@Nullable Line line, Quoting quoting) {
        return line != null
                && !quoting.isBroken()
                && (line.text().contains("\"")
                        || line.text().chars().filter(c -> c == separator).count() < 2);
    }

    /** Where it is not forgiven, its cells are still good enough to tell whose row it is. */
    private RawRow misquoted(Lines.Line line) {
        List<String> cells = StrayQuotes.cells(line.text(), separator);
        if (forgivenWidth > 0 && cells.size() == forgivenWidth) {
            return new RawRow(line.number(), cells.stream().map(Cell::of).toList(), null, isUnended(line));
        }
        String[] rough = line.text().replace("\"", "").split(Pattern.quote(String.valueOf(separator)), -1);
        return new RawRow(line.number(), Stream.of(rough).map(Cell::of).toList(), Text.of("row.quotes"));
    }

    private Lines.@Nullable Line peek(int index) throws IOException {
        if (index == ahead.size()) {
            Optional.ofNullable(lines.next()).ifPresent(ahead::add);
        }
        return index < ahead.size() ? ahead.get(index) : null;
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
