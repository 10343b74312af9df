package pl.zdroj.receivables.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.receivables.matching.Mention.Standing;

/** Finds the numbers of one series, however they are spaced and however their counter is padded. */
final class SeriesInTitles {
    private static final String COUNTER = "{n}";
    private static final Pattern PIECE = Pattern.compile("\\{n}|\\p{L}+|[0-9]+");
    private static final String GAP = "[^\\p{L}0-9]";
    private static final int WIDEST_PADDING = 9;

    /** With no letter of its own, a number is easily a date. */
    private static final Pattern DATED = Pattern.compile("(?iu)\\b(?:dnia|dn\\.?|do|od|sygn\\.?|akt|km)\\s*$");

    private final String name;
    private final Pattern number;
    private final Pattern item;
    private final Pattern further = Surroundings.item("", "");

    /** @param end of the last of its numbers */
    record Place(int start, int end, List<Mention> mentions) {}

    /** @param name with {@code {n}} for its counter */
    SeriesInTitles(String name) {
        this.name = name;
        List<MatchResult> pieces = PIECE.matcher(name).results().toList();
        String before = "";
        String repeated = "";
        String after = "";
        boolean counted = false;
        for (int i = 0; i < pieces.size(); i++) {
            String piece = Pattern.quote(pieces.get(i).group());
            if (pieces.get(i).group().equals(COUNTER)) {
                counted = true;
            } else if (counted) {
                after += gap(pieces.get(i - 1), pieces.get(i)) + piece;
            } else {
                before += piece + gap(pieces.get(i), pieces.get(i + 1));
                repeated = "(?:" + repeated + piece + GAP + "{1,3})?";
            }
        }
        // Where the year comes last, a list stands in the counter's place: "FV 1, 2, 3/2026".
        String list = after.isEmpty()
                ? ""
                : "(?:(?<!\\b20[2-9][0-9])(?:" + Surroundings.AND + "|" + Surroundings.TO
                        + "|\\s*,\\s*)[0-9]{1,12}){0,40}?";
        // Typed with nothing between its parts, it has to be so throughout: FV/2026/115 is not FV/2026/11/5.
        String[] around = name.replaceAll("[ /._-]", "").split(Pattern.quote(COUNTER), -1);
        String start = Character.isLetter(name.charAt(0)) ? "(?<!\\p{L})" : "(?<![0-9][./]?)";
        number = Pattern.compile("(?iu)" + start + "(?:" + before + "(?<n>[0-9]{1,12})(?<list>" + list + ")" + after
                + "|" + Pattern.quote(around[0]) + "(?<tight>[0-9]{1,12})" + Pattern.quote(around[1]) + ")(?![0-9])");
        item = Surroundings.item(repeated, "(?:" + after + ")?");
    }

    private String gap(MatchResult one, MatchResult next) {
        boolean partsDigits = one.end() < next.start()
                && !Character.isLetter(one.group().charAt(0))
                && !Character.isLetter(next.group().charAt(0));
        return GAP + (partsDigits && name.split("[0-9]+", -1).length > 2 ? "{1,3}" : "{0,3}");
    }

    List<Place> in(String text) {
        List<Place> places = new ArrayList<>();
        Matcher found = number.matcher(text);
        int from = 0;
        while (found.find(from)) {
            boolean followsAnother = from > 0 && found.start() - from <= 1;
            Place place = place(text, found, followsAnother);
            places.add(place);
            from = place.end();
        }
        return places;
    }

    private Place place(String text, Matcher found, boolean followsAnother) {
        String first = found.group(found.group("n") == null ? "tight" : "n");
        String list = StringUtils.defaultString(found.group("list"));
        List<Mention> inside = new ArrayList<>(
                Surroundings.listed(list, 0, first, further, this::spellings).items());
        // In "Polna 7, 3/FV/2026" only the last is surely a counter.
        boolean lastIsSure = name.startsWith(COUNTER) && !inside.isEmpty();
        if (lastIsSure && !list.startsWith("-")) {
            inside.add(inside.remove(inside.size() - 1).as(Standing.WHOLE));
        }
        Surroundings.Following following = Surroundings.listed(text, found.end(), first, item, this::spellings);
        boolean joinedAfter = Surroundings.isJoinedAfter(text, found.end());
        if ((!followsAnother && Surroundings.isJoinedBefore(text, found.start()))
                || (joinedAfter && following.items().isEmpty())
                || isDate(text, found)) {
            return new Place(found.start(), found.end(), List.of(new Mention(first, spellings(first), Standing.PART)));
        }
        // "FV/2026/1-3" is a range, or another firm's one number.
        Standing standing = joinedAfter || lastIsSure || list.startsWith("-") ? Standing.LISTED : Standing.WHOLE;
        return new Place(
                found.start(),
                following.end(),
                Stream.of(List.of(new Mention(first, spellings(first), standing)), inside, following.items())
                        .flatMap(List::stream)
                        .map(mention -> namesItselfAgain(text, found.end(), following.end(), mention))
                        .toList());
    }

    /** An item that is written out in full is no guess. */
    private Mention namesItselfAgain(String text, int start, int end, Mention mention) {
        Matcher again = number.matcher(text).region(start, end);
        while (again.find()) {
            if (mention.typed().equals(again.group("n"))) {
                return mention.as(Standing.WHOLE);
            }
        }
        return mention;
    }

    private boolean isDate(String text, Matcher found) {
        return !hasLetters()
                && (DATED.matcher(text).region(0, found.start()).find()
                        || (found.group().contains(".") && !name.contains(".")));
    }

    private boolean hasLetters() {
        return name.replace(COUNTER, "").chars().anyMatch(Character::isLetter);
    }

    boolean endsInCounter() {
        return name.endsWith(COUNTER);
    }

    List<String> spellings(String counter) {
        String bare = Long.toString(Long.parseLong(counter));
        return IntStream.rangeClosed(1, WIDEST_PADDING)
                .mapToObj(width -> name.replace(COUNTER, StringUtils.leftPad(bare, width, '0')))
                .distinct()
                .toList();
    }
}
