package pl.zdroj.receivables.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import pl.zdroj.platform.values.Seam;
import pl.zdroj.receivables.matching.Mention.Standing;

/** Titles made at random from a fixed seed, in several numbering patterns. */
class WholeNumbersTest {
    private static final int ROUNDS = 1500;
    private static final List<String> SERIES = List.of("FV/2026/{n}", "FV/{n}/2026", "W/2026/11/{n}", "{n}/FS/26");
    private static final List<String> BEFORE = List.of("", "Zapłata za ", "woda, ", "faktura nr ", "/INV/", "fakt.");
    private static final List<String> AFTER = List.of(
            "", " woda", ", dziękuję", "/TXT/woda", " 2 rata", ", 76,78 zł", " z dnia 10.11.2026", ", 09-10/2026", ".");

    private final Titles titles = new Titles(SERIES);
    private final Random random = new Random(23);

    private String any(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String number(String series, long counter) {
        return series.replace("{n}", Long.toString(counter));
    }

    private List<String> read(String title, Standing... standings) {
        return titles.read(title).documents().stream()
                .filter(mention -> List.of(standings).contains(mention.standing()))
                .map(mention -> mention.spellings().get(0))
                .toList();
    }

    @Test
    void aWholeNumberIsReadAndNothingElse() {
        for (int round = 0; round < ROUNDS; round++) {
            String number = number(any(SERIES), random.nextInt(1, 100_000));
            String title = any(BEFORE) + number.replace("/", any(List.of("/", " ", "-", " / "))) + any(AFTER);
            assertThat(read(title, Standing.values())).as(title).containsExactly(number);
            assertThat(read(title, Standing.WHOLE)).as(title).containsExactly(number);
        }
    }

    @Test
    void whereverTheBankEndsATitleNoOtherNumberIsWhole() {
        for (int round = 0; round < ROUNDS; round++) {
            String number = number(any(SERIES), random.nextInt(1, 100_000));
            String title =
                    StringUtils.leftPad(" " + number.substring(0, random.nextInt(1, number.length())), 140, "woda ");
            assertThat(read(title, Standing.WHOLE)).as(title).isEmpty();
        }
    }

    @Test
    void whereverALineBreaksItsDigitsOnlyTheNumberItselfIsWhole() {
        for (int round = 0; round < ROUNDS; round++) {
            String series = any(SERIES);
            String counter = Integer.toString(random.nextInt(10, 100_000));
            String broken = new StringBuilder(counter)
                    .insert(random.nextInt(1, counter.length()), Seam.MARK)
                    .toString();
            String title = any(BEFORE) + series.replace("{n}", broken) + any(AFTER);
            assertThat(read(title, Standing.WHOLE)).as(title).containsExactly(series.replace("{n}", counter));
        }
    }

    @Test
    void aPartOfALongerNumberIsNeverWhole() {
        for (int round = 0; round < ROUNDS; round++) {
            String number = number(any(SERIES), random.nextInt(1, 100_000));
            String more = random.nextBoolean()
                    ? Integer.toString(random.nextInt(1000))
                    : any(List.of("K", "ABC", "GAZ", "X"));
            String title =
                    "za " + (random.nextBoolean() ? more + "/" + number : number + any(List.of("/", "-", "_")) + more);
            assertThat(read(title, Standing.WHOLE)).as(title).isEmpty();
        }
    }

    @Test
    void everyNumberOfAListOrARangeIsRead() {
        for (int round = 0; round < ROUNDS; round++) {
            String series = any(SERIES);
            long first = random.nextInt(1, 1900);
            List<Long> counters = LongStream.range(first, first + random.nextInt(2, 6))
                    .boxed()
                    .toList();
            String list = random.nextBoolean()
                    ? StringUtils.join(counters, any(List.of(", ", ",", " i ", " oraz ", "+")))
                    : first + any(List.of("-", " - ", " do ")) + counters.get(counters.size() - 1);
            String named = series.replace("{n}", list);
            // A list that fills a split payment's invoice field may have been cut there.
            String title = (named.length() < 35 ? any(BEFORE) : "") + named;
            assertThat(read(title, Standing.WHOLE, Standing.LISTED))
                    .as(title)
                    .containsExactlyElementsOf(counters.stream()
                            .map(counter -> number(series, counter))
                            .toList());
        }
    }
}
