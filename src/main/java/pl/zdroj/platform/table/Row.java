package pl.zdroj.platform.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;

/** One row of a table. Each accessor gives a clean value, or throws a {@link BadCell} that says what to do. */
public final class Row {
    private static final int ID_CHARACTERS = 64;
    static final int TEXT_CHARACTERS = 512;
    private static final Pattern SCIENTIFIC = Pattern.compile("[1-9](?:[.,][0-9]+)?[eE]\\+[0-9]{1,2}");
    private static final Pattern DAY_SERIAL = Pattern.compile("[3-5][0-9]{4}");

    /** A payer may write anything there, "###" too. */
    private static final List<String> PAYERS_WORDS = List.of("title", "sender");

    private final RawRow raw;
    private final Header header;
    private final ColumnSurvey survey;

    Row(RawRow raw, Header header, ColumnSurvey survey) {
        this.raw = raw;
        this.header = header;
        this.survey = survey;
    }

    /** A row that is in no file. Its numbers have a decimal point or comma, and no marks for thousands. */
    public static Row of(Map<String, String> cells, List<Column> columns, long line) {
        Map<String, Integer> known = new LinkedHashMap<>();
        Map<String, Integer> extra = new LinkedHashMap<>();
        cells.keySet()
                .forEach(name -> (columns.stream()
                                        .anyMatch(column -> column.name().equals(name))
                                ? known
                                : extra)
                        .put(name, known.size() + extra.size()));
        Header header = new Header(
                new RawRow(0, cells.keySet().stream().map(Cell::of).toList(), null),
                known,
                extra,
                List.of(),
                Mapping.NONE,
                Map.of());
        return new Row(
                new RawRow(
                        line,
                        cells.values().stream()
                                .map(Cell::clean)
                                .map(text -> Cell.typed(text, text))
                                .toList(),
                        null),
                header,
                new ColumnSurvey("", columns, header, ','));
    }

    /** The cells of all the columns that its file has, empty ones too, in a form that {@link #of} reads alike. */
    public Map<String, String> cells() {
        Map<String, String> cells = new TreeMap<>();
        Map<String, String> extras = extras();
        header.extra().keySet().forEach(name -> cells.put(name, extras.getOrDefault(name, "")));
        for (Column column : survey.columns) {
            if (header.known().containsKey(column.name())) {
                boolean number = column.type() == Column.Type.NUMBER
                        && Numbers.parse(raw(column.name())).isPresent();
                cells.put(column.name(), number ? signedNumber(column.name()).toPlainString() : raw(column.name()));
            }
        }
        return cells;
    }

    /** The cells that its file has, whatever they hold. */
    public Map<String, String> asTyped() {
        Map<String, String> cells = uncheckedExtras();
        header.known().keySet().forEach(column -> cells.put(column, raw(column)));
        cells.replaceAll((column, text) -> StringUtils.left(text, TEXT_CHARACTERS));
        return cells;
    }

    /** The required columns that its file does not have. */
    public List<String> lacking() {
        return survey.lacking;
    }

    /** All its cells, in the file's order. */
    public List<String> texts() {
        return raw.cells().stream().map(Cell::text).toList();
    }

    public long line() {
        return raw.line();
    }

    /** Throws if the line could not be matched to the columns, or a cell in one of them cannot be read. */
    public void requireWhole() {
        if (raw.flaw() != null) {
            throw new BadCell("", raw.flaw());
        }
        survey.requireUnsplitNumbers(raw);
        survey.lastCell.requireWhole(raw);
        if (raw.hasFlawedCell() && !isVoid()) {
            header.known().keySet().forEach(this::requireReadable);
        }
    }

    private void requireReadable(String column) {
        Cell cell = cell(column);
        Text flaw = PAYERS_WORDS.contains(column) ? cell.flaw() : cell.error().orElse(null);
        if (flaw != null) {
            throw new BadCell(title(column), flaw);
        }
    }

    /** Whether it withdraws the stored row with its key. */
    public boolean isVoid() {
        return has("status") && Vocabulary.word(cell("status").text()).equals("void");
    }

    public boolean has(String column) {
        return !cell(column).isEmpty();
    }

    /** The cell as it stands, unchecked. */
    public String raw(String column) {
        Cell cell = cell(column);
        return survey.isFigure(column) ? cell.plain() : cell.text();
    }

    /** The whole number that a workbook's format shows as something else, such as 7 for W-0007. */
    public Optional<String> unmasked(String column) {
        return Optional.ofNullable(cell(column).value())
                .filter(number -> StringUtils.isNumeric(number)
                        && !number.equals(cell(column).text()));
    }

    public String text(String column) {
        cell(column).fault().ifPresent(fault -> {
            throw new BadCell(title(column), fault);
        });
        String text = raw(column);
        if (text.isEmpty()) {
            throw bad(column, "cell.empty");
        } else if (text.length() > TEXT_CHARACTERS) {
            throw bad(column, "cell.too_long", TEXT_CHARACTERS);
        }
        return text;
    }

    /** The accessor's value, or none for an empty cell. */
    public <T> @Nullable T optional(String column, Function<String, T> accessor) {
        return has(column) ? accessor.apply(column) : null;
    }

    public <T> T orElse(String column, Function<String, T> accessor, T fallback) {
        return has(column) ? accessor.apply(column) : fallback;
    }

    public String id(String column) {
        String id = text(column);
        if (id.length() > ID_CHARACTERS) {
            throw bad(column, "cell.too_long", ID_CHARACTERS);
        } else if (isScientific(id)) {
            throw bad(column, "cell.scientific", id);
        } else if (cell(column).isNamedDay()) {
            throw bad(column, "cell.id_as_date", id);
        }
        return id;
    }

    /** Whether the text is what Excel makes of a long number, such as 1,23E+11. */
    public static boolean isScientific(String text) {
        return text.indexOf('+') > 0 && SCIENTIFIC.matcher(text).matches();
    }

    /** A keyword in English, or any other word in lower case. */
    public String word(String column) {
        return Vocabulary.word(text(column));
    }

    public String oneOf(String column, List<String> allowed) {
        String word = Vocabulary.choice(text(column), allowed);
        if (!allowed.contains(word)) {
            throw bad(column, "cell.not_one_of", quoted(column), Spelling.words(allowed));
        }
        return word;
    }

    public <K extends Enum<K> & Keyword> K keyword(String column, Class<K> type) {
        return Keyword.of(type, oneOf(column, Keyword.codes(type)));
    }

    public boolean yes(String column) {
        return has(column) && List.of("yes", "1").contains(oneOf(column, List.of("yes", "no", "1", "0")));
    }

    public BigDecimal signedNumber(String column) {
        return new NumberCell(this, column, survey).signed(NumberCell.ANY_DECIMALS);
    }

    public BigDecimal number(String column) {
        return new NumberCell(this, column, survey).unsigned(NumberCell.ANY_DECIMALS);
    }

    public Money money(String column) {
        return new NumberCell(this, column, survey).money();
    }

    public Volume volume(String column) {
        return Volume.rounded(Ratio.of(new NumberCell(this, column, survey).unsigned(3)));
    }

    public int whole(String column, int least, int most) {
        BigDecimal number = signedNumber(column);
        if (number.stripTrailingZeros().scale() > 0 || number.longValue() < least || number.longValue() > most) {
            throw bad(column, "cell.not_whole", quoted(column), least, most);
        }
        return number.intValue();
    }

    public LocalDate date(String column) {
        String text = text(column);
        return Dates.parse(cell(column).plain())
                .orElseThrow(() -> DAY_SERIAL.matcher(text).matches()
                        ? bad(column, "cell.date_as_number", text, Dates.EXCEL_DAY_ZERO.plusDays(Long.parseLong(text)))
                        : bad(column, "cell.not_a_date", quoted(column)));
    }

    /** The last day of something that began on {@code first}, or none if it has not ended. */
    public @Nullable LocalDate endDate(String column, LocalDate first) {
        if (!has(column)
                || Dates.anyDay(raw(column)).filter(Dates.OPEN_END::equals).isPresent()) {
            return null;
        }
        LocalDate last = date(column);
        if (last.isBefore(first)) {
            throw bad(column, "cell.before_start", last, first);
        }
        return last;
    }

    /** The filled cells of the columns that the table does not define, by their folded headers. */
    public Map<String, String> extras() {
        header.extra()
                .forEach((name, index) -> extra(name, index).fault().ifPresent(fault -> {
                    throw new BadCell(header.row().at(index).text(), fault);
                }));
        return uncheckedExtras();
    }

    private Cell extra(String name, int index) {
        return header.mapping().isNone() ? raw.at(index) : cell(name);
    }

    /** Whether it has something under that header, which the table does not define. */
    public boolean hasExtra(String column) {
        return uncheckedExtras().keySet().stream().anyMatch(name -> Vocabulary.means(name, column));
    }

    private Map<String, String> uncheckedExtras() {
        Map<String, String> extras = new TreeMap<>();
        header.extra().forEach((name, index) -> {
            String text = extra(name, index).text();
            if (!text.isEmpty()) {
                extras.put(name, text);
            }
        });
        return extras;
    }

    /** The same row with other text in a column that it has. */
    public Row with(String column, String text) {
        Integer index = header.known().get(column);
        if (index == null || raw(column).equals(text)) {
            return this;
        }
        List<Cell> cells = new ArrayList<>(raw.cells());
        cells.addAll(Collections.nCopies(Math.max(0, index + 1 - cells.size()), Cell.EMPTY));
        cells.set(index, raw.at(index).reading(text));
        return new Row(new RawRow(raw.line(), cells, raw.flaw()), header, survey);
    }

    /** The column's name as the file spells it. */
    public String title(String column) {
        return header.shown(column);
    }

    public BadCell bad(String column, String key, Object... arguments) {
        return new BadCell(title(column), Text.of(key, arguments));
    }

    String quoted(String column) {
        return Cell.quoted(raw(column));
    }

    RawRow rawRow() {
        return raw;
    }

    Cell cell(String column) {
        return header.cell(raw, column);
    }
}
