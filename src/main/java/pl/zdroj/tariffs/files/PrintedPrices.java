package pl.zdroj.tariffs.files;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Row;
import pl.zdroj.platform.table.Vocabulary;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Tariff;

/** Takes the rows of a price table as utilities print them, and gives them plain values. One instance serves one table. */
final class PrintedPrices {
    private static final Pattern MONTHS = Pattern.compile(
            "(?iu)(?:w okresie )?(?:od )?([0-9]{1,3})\\.?(?: ?(?:[-–—]|do) ?[0-9]{1,3}\\.?)?(?: m[-\\p{L}. ]*)?");
    private static final Pattern UNIT_OR_FOOTNOTE =
            Pattern.compile("(?iu)(?<=[0-9]) ?(?:(?:zł|zl|pln) ?(?:/|za ).*|\\*+\\)?)$");
    private static final Pattern NOTHING = Pattern.compile("(?iu)[-–—]+|x|brak|nie dotyczy");
    private static final Pattern UNITS_ONLY =
            Pattern.compile("(?iu)[\\[(]?(?:w )?(?:(?:zł|zl|pln)(?: netto)?(?: ?/.*)?|netto)[\\])]?");
    private static final Pattern GROUP_IN_WORDS = Pattern.compile("(?iu)^grupa | [-–—] .*$|\\*+$");

    /** In this order, since a period may be described by its months. */
    private static final List<Map.Entry<String, Pattern>> FEE_UNITS = List.of(
            Map.entry("period", Pattern.compile("(?:^|_)(?:okres|o_r(?:_|$)|period)")),
            Map.entry("month", Pattern.compile("(?:^|_)(?:m_c|mc(?:_|$)|msc|mies|month)")),
            Map.entry("quarter", Pattern.compile("(?:^|_)(?:kw(?:_|$)|kwarta|quarter)")),
            Map.entry("year", Pattern.compile("(?:^|_)(?:rok|roczn|year|annual)")));

    private final Tariff.FeePer feePer;
    private final Set<String> unitsRefused = new HashSet<>();
    private String group = "";
    private String service = "";

    PrintedPrices(Tariff.FeePer feePer) {
        this.feePer = feePer;
    }

    /** None for a row that is only a heading, or the units under the header. */
    Optional<Row> plain(Row row) {
        if (UNITS_ONLY.matcher(row.raw("price")).matches() && !row.has("from_month")) {
            return Optional.empty();
        } else if (Stream.of("from_month", "price", "fee").noneMatch(row::has)
                && row.has("group") != row.has("service")) {
            return Optional.empty();
        }
        // A cell that is merged over a group's three years is filled in its first row alone.
        service = row.has("service") || row.has("group") ? row.raw("service") : service;
        group = row.has("group") ? row.raw("group") : group;
        Matcher months = MONTHS.matcher(row.raw("from_month"));
        Row plain = row.with("group", group)
                .with("service", service)
                .with("from_month", months.matches() ? months.group(1) : row.raw("from_month"));
        for (String column : List.of("price", "fee", "price_gross", "fee_gross")) {
            String text = UNIT_OR_FOOTNOTE.matcher(row.raw(column)).replaceFirst("");
            plain = plain.with(column, NOTHING.matcher(text).matches() ? (column.equals("fee") ? "0" : "") : text);
        }
        return Optional.of(plain);
    }

    /** {@code W1} for "Grupa W1 - gospodarstwa domowe". */
    static String code(String printed) {
        return GROUP_IN_WORDS.matcher(printed).replaceAll("");
    }

    /** If the header or the cell says what the fee is per, and tariff.yaml says otherwise. Each such unit is named once. */
    Optional<BadCell> otherFeeUnit(Row row) {

        Tariff.FeePer per = row.orElse("fee_per", column -> row.keyword(column, Tariff.FeePer.class), feePer);
        return feeUnit(row.title("fee") + " " + row.raw("fee"))
                .filter(unit -> !unit.equals(per.code()) && unitsRefused.add(unit))
                .map(unit -> row.bad(
                        "fee", "tariff.fee_unit", Text.of("fee_per." + unit), unit, Text.of("fee_per." + per.code())));
    }

    /** What some words say that a fee is for. */
    static Optional<String> feeUnit(String text) {
        String words = Vocabulary.fold(text);
        return FEE_UNITS.stream()
                .filter(unit -> unit.getValue().matcher(words).find())
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The line of a title which says that all the figures below it are gross, where no header speaks of net ones. */
    static Optional<Long> grossTitle(NavigableMap<Long, List<String>> rows) {
        Function<List<String>, String> words = cells -> Vocabulary.fold(String.join(" ", cells));
        return rows.entrySet().stream()
                .takeWhile(row ->
                        row.getValue().stream().filter(cell -> !cell.isEmpty()).count() < 2)
                .filter(title ->
                        WidePrices.GROSS.matcher(words.apply(title.getValue())).find())
                .map(Map.Entry::getKey)
                .findFirst()
                .filter(line -> rows.values().stream()
                        .noneMatch(cells -> words.apply(cells).contains("netto")));
    }
}
