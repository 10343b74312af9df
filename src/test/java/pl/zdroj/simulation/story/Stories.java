package pl.zdroj.simulation.story;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.Tuple;
import net.jqwik.api.sessions.JqwikSession;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Manner;

/** Makes up a story from a seed: the office's monthly routine, and short episodes in which several things befall one house. */
public final class Stories {
    private static final String TOPICS = System.getProperty("simulation.topics", ".*");
    private static final int EPISODES_A_MONTH = Integer.getInteger("simulation.episodes", 6);
    private static final int LONGEST_EPISODE = 5;

    private final Script script;
    private final Random random;
    private final List<Shrinkable<Step>> steps = new ArrayList<>();

    private Stories(Script script, long seed) {
        this.script = script;
        this.random = new Random(new SplittableRandom(seed).nextLong());
    }

    public static List<Shrinkable<Step>> of(Script script, long seed, int months) {
        Stories story = new Stories(script, seed);
        JqwikSession.run(() -> story.makeUp(months));
        return story.steps.stream()
                .filter(step -> step.value().day().isBefore(Town.FIRST_DAY.plusMonths(months)))
                .sorted(Comparator.comparing(step -> step.value().day()))
                .toList();
    }

    private void makeUp(int months) {
        // Each story dwells on some acts, so that rare pairs meet often in a few stories rather than seldom in all.
        List<Tuple.Tuple2<Integer, String>> weights = script.chanceActs(TOPICS).stream()
                .map(name -> Tuple.of(script.act(name).weight() * draw(Arbitraries.of(1, 1, 1, 6)), name))
                .toList();
        for (int n = 0; n < months; n++) {
            YearMonth month = YearMonth.from(Town.FIRST_DAY).plusMonths(n);
            for (String routine : script.named(act -> act.monthly().length > 0)) {
                int[] days = script.act(routine).monthly();
                if (draw(between(1, 10)) > 1) {
                    add(dayOf(month, days[0], days[1]), routine, draw(between(0, 99)));
                }
            }
            IntStream.range(0, EPISODES_A_MONTH).forEach(any -> episode(month, Arbitraries.frequency(weights)));
        }
    }

    private void episode(YearMonth month, Arbitrary<String> anyAct) {
        int house = draw(between(0, 99));
        LocalDate day = dayOf(month, 1, 31);
        String act = draw(anyAct);
        for (int left = draw(between(1, LONGEST_EPISODE)); left > 0; left--) {
            add(day, act, house);
            String[] likely = script.act(act).then();
            act = draw(likely.length > 0 && draw(between(1, 3)) > 1 ? Arbitraries.of(likely) : anyAct);
            day = day.plusDays(draw(Arbitraries.of(0, 0, 1, 2, 5, 12)));
        }
    }

    private void add(LocalDate day, String act, int house) {
        Arbitrary<Manner> manners = Arbitraries.frequency(Stream.of(Manner.values())
                .map(manner -> Tuple.of(manner.weight, manner))
                .toList());
        steps.add(Combinators.combine(manners, between(0, 999_999))
                .as((manner, dice) -> new Step(day, act, house, dice, manner))
                .generator(1000, false)
                .next(random));
    }

    private LocalDate dayOf(YearMonth month, int first, int last) {
        return month.atDay(Math.min(draw(between(first, last)), month.lengthOfMonth()));
    }

    private static Arbitrary<Integer> between(int least, int most) {
        return Arbitraries.integers().between(least, most).withDistribution(RandomDistribution.uniform());
    }

    private <T> T draw(Arbitrary<T> arbitrary) {
        return arbitrary.generator(1000, false).next(random).value();
    }
}
