package pl.zdroj.receivables.matching;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.values.Address;
import pl.zdroj.platform.values.Seam;
import pl.zdroj.rating.account.Account;

/** What the titles of one customer's transfers may say. Any other word or number may be another person, address or case. */
final class UsualTitles {
    private static final String MONTH = "(?:0?[1-9]|1[0-2])";
    private static final String YEAR = "20[1-9][0-9]";

    /** Dates, periods, amounts and counts. */
    private static final Pattern FIGURES = Pattern.compile("(?iu)(?<![0-9/])(?:"
            + String.join(
                    "|",
                    YEAR + "[./-]" + MONTH + "(?:[./-][0-3]?[0-9])?",
                    "[0-3]?[0-9][./-]" + MONTH + "[./-](?:" + YEAR + "|[1-9][0-9])",
                    "(?:" + MONTH + " ?[,i-] ?)*" + MONTH + "[ ./-]" + YEAR,
                    "(?<=\\bza )(?:" + MONTH + " ?[,i-] ?)*" + MONTH + "(?:[./][2-9][0-9])?",
                    "(?:0[1-9]|1[0-2])[./][2-9][0-9]",
                    "(?<=[ivx]/)(?:" + YEAR + "|[2-9][0-9])",
                    "(?<=\\brata )[0-9]{1,2}(?:/[0-9]{1,2})?",
                    "[0-9]+,[0-9]{2}",
                    "[0-9]+(?=" + Surroundings.UNIT + ")",
                    YEAR)
            + ")(?![0-9]|/[0-9])|\\bm3\\b|(?<=[ivx]/)" + YEAR);

    /** A house with its flat is one number, so that 7/2 is not taken for 2/7. */
    private static final Pattern NUMBER = Pattern.compile("[0-9]+(?:[a-z]\\b)?(?:[/-][0-9]+(?:[a-z]\\b)?)*");

    private static final Pattern FLAT = Pattern.compile("(?<=[0-9a-z]) ?(?:/|\\b(?:m|lok)\\b\\.?) ?(?=[0-9])");

    private final Set<String> words;
    private final Set<String> numbers;

    /** @param earlier the titles of the same sender's transfers that have gone to the account */
    UsualTitles(Account account, List<String> earlier) {
        Address premises = account.buyer().premises();
        List<String> own = Stream.concat(
                        Stream.of(
                                account.id(),
                                premises.name(),
                                premises.line(),
                                account.buyer().address().name(),
                                StringUtils.defaultString(account.supply().address())),
                        earlier.stream().map(UsualTitles::withoutFigures))
                .toList();
        words = own.stream().flatMap(UsualTitles::words).collect(toSet());
        numbers = own.stream().flatMap(UsualTitles::numbers).collect(toSet());
    }

    boolean allow(String title) {
        String rest = withoutFigures(title);
        return words(rest).allMatch(word -> words.contains(word) || PlainWords.has(word) || isInitial(word))
                && numbers(rest).allMatch(numbers::contains);
    }

    private boolean isInitial(String word) {
        return word.length() == 1 && words.stream().anyMatch(own -> own.startsWith(word));
    }

    private static String withoutFigures(String title) {
        return FIGURES.matcher(title.replace(Seam.MARK, "")).replaceAll(" ");
    }

    private static Stream<String> words(String text) {
        return Names.parts(text.replaceAll("[0-9]+(?:\\p{L}\\b)?", " ")).stream();
    }

    private static Stream<String> numbers(String text) {
        return NUMBER.matcher(FLAT.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("/"))
                .results()
                .map(MatchResult::group);
    }
}
