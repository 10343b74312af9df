package pl.zdroj.register.bank;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.Dates;
import pl.zdroj.platform.values.Seam;

/** The payer and the title in an MT940 description, which each bank lays out in its own way. */
final class Subfields {
    private static final Pattern FIRST_MARKER = Pattern.compile("([~?><^])(?:00|20)");
    private static final Pattern KEY =
            Pattern.compile("(?:^|;) *(ID IPH|Z RACH\\.|NA RACH\\.|OD|DLA|TYT\\.|TNR|DATA STEMPLA|WALUTA):");
    /** The byte 0xFF, which stands for an empty subfield, as each code page shows it. */
    private static final Pattern FILLER = Pattern.compile("[\u00a0\u02d9\u00ff\ufffd]");

    /** ING gives the operation's code in a description of its own, and four signs of its own before the operation's name. */
    private static final Pattern ING = Pattern.compile("^([0-9]{3}) +\\1~00|^[0-9]{3}~00[A-Z0-9]{4}PRZELEW");

    private static final int SUBFIELD = 27;
    private static final int LINE = ElixirOrders.LINE;
    private static final Set<Integer> SUBFIELD_WIDTHS = Set.of(SUBFIELD, LINE, 65);

    /** A line of MT940, or what the tag leaves of the first. */
    private static final Set<Integer> LINE_WIDTHS = Set.of(61, 65);

    /** BPH cuts a payer's name this early, in the middle of a word. */
    private static final int NARROWEST_PAYER = 26;

    private static final int FIRST_OF_TITLE = 20;
    private static final int LAST_OF_TITLE = 28;
    private static final int PAYERS_ACCOUNT = 31;
    private static final int PAYERS_IBAN = 38;

    /** Alior gives the day of the order here, or nothing, and then the payer's whole name. */
    private static final int ORDER_DATE = 26;

    private Subfields() {}

    /** @param description with its line breaks */
    static Statement.Details of(String description, boolean debit) {
        String lines = FILLER.matcher(description).replaceAll(" ");
        String text = lines.replace("\n", "");
        if (KEY.matcher(text).find()) {
            Map<String, String> keys = split(text, KEY);
            String payerId = StringUtils.getDigits(keys.getOrDefault("ID IPH", ""));
            return new Statement.Details(
                    keys.getOrDefault(debit ? "DLA" : "OD", ""),
                    StringUtils.stripEnd(keys.getOrDefault("TYT.", ""), "; "),
                    List.of(payerId, text),
                    keys.getOrDefault(debit ? "NA RACH." : "Z RACH.", ""));
        }
        Matcher marker = FIRST_MARKER.matcher(text);
        if (!marker.find()) {
            return new Statement.Details(
                    "", WrappedText.joined(List.of(lines.split("\n")), LINE_WIDTHS::contains), List.of(text), "");
        }
        Map<String, String> fields = split(text, Pattern.compile(Pattern.quote(marker.group(1)) + "([0-9]{2})"));
        String glued = String.join("", pieces(fields, FIRST_OF_TITLE, LAST_OF_TITLE));
        String payer = name(pieces(fields, 32, 33), length -> length >= NARROWEST_PAYER);
        String afterTitle = piece(fields, ORDER_DATE).strip();
        boolean dated =
                afterTitle.matches("[0-9.-]{8,10}") && Dates.parse(afterTitle).isPresent();
        boolean alior = dated || (afterTitle.isEmpty() && marker.group(1).equals("<"));
        List<String> title = pieces(fields, FIRST_OF_TITLE, alior ? ORDER_DATE - 1 : LAST_OF_TITLE);
        String wholePayer = alior ? name(pieces(fields, ORDER_DATE + 1, LAST_OF_TITLE), length -> length == LINE) : "";
        List<String> numbers = List.of(String.join("|", fields.values()), glued);
        return new Statement.Details(
                StringUtils.defaultIfBlank(wholePayer, payer),
                ING.matcher(text).find() ? inHalvedLines(title) : joined(title),
                numbers,
                piece(fields, PAYERS_IBAN) + "|" + piece(fields, PAYERS_ACCOUNT),
                new Statement.Wording(payer, glued, numbers));
    }

    private static String name(List<String> pieces, IntPredicate isFull) {
        return WrappedText.joined(pieces, isFull).replace(Seam.MARK, " ");
    }

    /** ING cuts a title into lines anywhere, and then each line into two subfields at a space, which it drops. */
    private static String inHalvedLines(List<String> pieces) {
        StringBuilder title = new StringBuilder();
        String before = "";
        for (List<String> halves : ListUtils.partition(pieces, 2)) {
            String first = halves.get(0);
            // With no space to cut at, the first half is simply filled.
            boolean filled = first.length() == SUBFIELD && !first.contains(" ");
            String line = (filled
                            ? WrappedText.joined(
                                    halves, length -> String.join("", halves).length() == LINE)
                            : String.join(" ", halves))
                    .strip();
            // A space that begins a line is dropped as well, so "FV/1" and "2 raty" may be two numbers.
            boolean runsOn = before.length() >= LINE && !line.matches("[0-9]+ \\p{L}.*");
            title.append(WrappedText.between(before, line, length -> runsOn)).append(line.isEmpty() ? " " : line);
            before = line;
        }
        return title.toString();
    }

    private static String piece(Map<String, String> fields, int number) {
        return fields.getOrDefault(Integer.toString(number), "");
    }

    private static Map<String, String> split(String text, Pattern marker) {
        Map<String, String> fields = new TreeMap<>();
        List<MatchResult> marks = marker.matcher(text).results().toList();
        for (int i = 0; i < marks.size(); i++) {
            fields.merge(
                    marks.get(i).group(1),
                    text.substring(
                            marks.get(i).end(),
                            i + 1 < marks.size() ? marks.get(i + 1).start() : text.length()),
                    String::concat);
        }
        return fields;
    }

    private static List<String> pieces(Map<String, String> fields, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(number -> piece(fields, number))
                .toList();
    }

    private static String joined(List<String> pieces) {
        int widest = pieces.stream().mapToInt(String::length).max().orElse(0);
        return WrappedText.joined(pieces, length -> length == widest && SUBFIELD_WIDTHS.contains(length));
    }
}
