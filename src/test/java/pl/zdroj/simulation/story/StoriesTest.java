package pl.zdroj.simulation.story;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.junit.jupiter.api.Test;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Manner;

class StoriesTest {
    private static final Script SCRIPT = Script.of("pl.zdroj.simulation");

    private static List<Step> steps(long seed) {
        return Stories.of(SCRIPT, seed, 12).stream().map(Shrinkable::value).toList();
    }

    @Test
    void aSeedAlwaysGivesTheSameStory() {
        assertThat(steps(7)).isEqualTo(steps(7)).isNotEqualTo(steps(8));
    }

    @Test
    void aSavedStepIsReadBack() {
        assertThat(steps(7))
                .allSatisfy(step -> assertThat(Step.parse(step.toString())).isEqualTo(step));
    }

    @Test
    void aPatternThatFitsNoTopicIsAnsweredWithTheTopics() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SCRIPT.chanceActs("Till"))
                .withMessageContaining("TillActs");
    }

    @Test
    void everyActThatIsSaidToFollowAnotherExists() {
        assertThat(SCRIPT.acts().keySet().stream()
                        .flatMap(name -> Stream.of(SCRIPT.act(name).then())))
                .isSubsetOf(SCRIPT.acts().keySet());
    }

    @Test
    void aStoryIsShortenedToTheStepsThatBreakItsRule() {
        List<Step> needed = List.of(steps(7).get(20), steps(7).get(61), steps(7).get(90));
        Function<List<Step>, Optional<Finding>> play = story -> {
            List<Integer> dice = story.stream().map(Step::dice).toList();
            return needed.stream().allMatch(step -> dice.contains(step.dice()))
                    ? Optional.of(new Finding(
                            new Broken(1, "", null),
                            story.subList(0, dice.indexOf(needed.get(2).dice()) + 1),
                            List.of()))
                    : Optional.empty();
        };

        Finding shortest =
                Shortening.of(Stories.of(SCRIPT, 7, 12), play.apply(steps(7)).orElseThrow(), play, Duration.ofHours(1));

        assertThat(shortest.happened())
                .containsExactlyElementsOf(needed.stream()
                        .map(step -> new Step(step.day(), step.act(), step.house(), step.dice(), Manner.PLAINLY))
                        .toList());
    }
}
