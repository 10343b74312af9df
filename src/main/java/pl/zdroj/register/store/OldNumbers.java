package pl.zdroj.register.store;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.ledger.model.BalanceKind;
import pl.zdroj.platform.db.Columns;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.values.Money;
import pl.zdroj.rating.bill.OldLine;

/** The numbers of the previous system's documents, which are found however they are spaced or padded. */
public record OldNumbers(Sql sql) {
    private static final Pattern PIECE = Pattern.compile("\\p{L}+|[0-9]+");
    private static final Pattern DIGITS = Pattern.compile("[0-9]+");
    private static final int MOST_PIECES = 8;
    private static final int WIDEST_GAP = 3;
    private static final int MOST_SHAPES = 100;

    /** @param amount of an opening balance; none for an old invoice */
    public record Known(
            String spelling,
            String account,
            String number,
            @Nullable Money amount) {}

    /** One, and its place in a text. */
    public record Found(Known known, int start, int end) {}

    private record Candidate(String spelling, int start, int end) {}

    /** After an import has changed opening balances or old invoices. */
    public void follow(boolean balances, List<StoredRow> changed) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (StoredRow row : changed) {
            String number = balances ? BalanceKind.documentIn(row.key()) : OldLine.numberIn(row.key());
            if (DIGITS.matcher(number).find()) {
                rows.add(Sql.values(
                        spelling(number),
                        row.owner(),
                        (balances ? "balance " : "invoice ") + row.key(),
                        number,
                        balances && row.content() != null
                                ? InputTable.OPENINGS.value(row).amount()
                                : null,
                        row.content() != null));
            }
        }
        sql.each(
                rows,
                "delete from old_number where spelling = ? and account = ? and origin = ?",
                row -> row.subList(0, 3));
        sql.each(
                rows,
                "insert into old_number (spelling, account, origin, number, amount, standing) values (?, ?, ?, ?, ?, ?)",
                row -> row);
    }

    public List<Known> of(String number) {
        return among(List.of(spelling(number)));
    }

    /** The numbers that each text holds. One that several accounts have, such as "saldo 2025", tells nothing and is left out. */
    public Function<String, List<Found>> in(Collection<String> texts) {
        Set<String> shapes = shapes();
        if (shapes.isEmpty()) {
            return text -> List.of();
        }
        Function<String, Stream<Candidate>> candidates = text -> candidates(text)
                .filter(candidate -> shapes.size() == MOST_SHAPES || shapes.contains(shapeIn(candidate.spelling())));
        Map<String, List<Known>> known =
                among(texts.stream()
                                .flatMap(candidates)
                                .map(Candidate::spelling)
                                .toList())
                        .stream()
                        .collect(groupingBy(Known::spelling));
        known.values()
                .removeIf(same -> same.stream().map(Known::account).distinct().count() > 1);
        return text -> candidates
                .apply(text)
                .flatMap(candidate -> known.getOrDefault(candidate.spelling(), List.of()).stream()
                        .map(number -> new Found(number, candidate.start(), candidate.end())))
                .toList();
    }

    /** Those that are made like the example: with the same letters, and numbers in the same places. */
    public Iterable<String> like(String example) {
        String shape = shapeIn(spelling(example));
        return Pages.mapped(
                Pages.<String, Known>rows(
                        shape,
                        after -> sql.list(
                                "select * from old_number where spelling > ? and spelling < ? and standing order by spelling limit "
                                        + Sql.PAGE,
                                OldNumbers::known,
                                after,
                                shape + "~"),
                        Known::spelling),
                Known::number);
    }

    private List<Known> among(List<String> spellings) {
        return sql.among(
                spellings,
                "select n.* from" + Sql.KEYS + "join old_number n on n.spelling = k.id where n.standing",
                OldNumbers::known);
    }

    private static Known known(Columns row) throws SQLException {
        return new Known(
                row.text("spelling"),
                row.text("account"),
                row.text("number"),
                row.textOrNull("amount") == null ? null : row.money("amount"));
    }

    /** A utility's numbers have few shapes, and a spelling begins with its shape, so one look at the index finds each. */
    private Set<String> shapes() {
        Set<String> shapes = new HashSet<>();
        for (String after = ""; after != null && shapes.size() < MOST_SHAPES; ) {
            Optional<String> next = sql.first(
                    "select spelling from old_number where spelling > ? order by spelling limit 1",
                    row -> shapeIn(row.text("spelling")),
                    after);
            next.ifPresent(shapes::add);
            after = next.map(shape -> shape + "~").orElse(null);
        }
        return shapes;
    }

    /** Every run of neighbouring pieces, but for those that are only a part of a longer number. */
    private static Stream<Candidate> candidates(String text) {
        List<MatchResult> pieces = PIECE.matcher(text).results().toList();
        List<Candidate> spellings = new ArrayList<>();
        for (int first = 0; first < pieces.size(); first++) {
            boolean begins = first == 0
                    || !isJoined(text, pieces.get(first - 1), pieces.get(first))
                    || !Character.isDigit(text.charAt(pieces.get(first).start()));
            for (int last = first; begins && last < Math.min(pieces.size(), first + MOST_PIECES); last++) {
                MatchResult next = last + 1 < pieces.size() ? pieces.get(last + 1) : null;
                if (next == null
                        || !isJoined(text, pieces.get(last), next)
                        || !Character.isDigit(text.charAt(next.start()))) {
                    int start = pieces.get(first).start();
                    int end = pieces.get(last).end();
                    spellings.add(new Candidate(spelling(text.substring(start, end)), start, end));
                }
                begins = next != null && next.start() - pieces.get(last).end() <= WIDEST_GAP;
            }
        }
        return spellings.stream();
    }

    private static boolean isJoined(String text, MatchResult one, MatchResult next) {
        return text.substring(one.end(), next.start()).matches("[/.-]?");
    }

    /** {@code FW/#/#=4102/2025} for "fw 04102/2025". */
    private static String spelling(String number) {
        List<String> pieces = PIECE.matcher(number.toUpperCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        return pieces.stream()
                        .map(piece -> DIGITS.matcher(piece).matches() ? "#" : piece)
                        .collect(joining("/")) + "="
                + pieces.stream()
                        .filter(DIGITS.asMatchPredicate())
                        .map(digits -> digits.replaceFirst("^0+(?=.)", ""))
                        .collect(joining("/"));
    }

    private static String shapeIn(String spelling) {
        return spelling.substring(0, spelling.indexOf('=') + 1);
    }
}
