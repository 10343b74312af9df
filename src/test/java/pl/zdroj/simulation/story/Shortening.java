package pl.zdroj.simulation.story;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Duration;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Shrinkable;
import org.apache.commons.collections4.ListUtils;

/** Looks for the shortest story that still breaks the same rule. Each try is a whole play, so it stops when its time is up. */
public final class Shortening {
    private final Function<List<Step>, Optional<Finding>> play;
    private final long deadline;
    private List<Shrinkable<Step>> steps;
    private Finding finding;

    private Shortening(Function<List<Step>, Optional<Finding>> play, Duration patience) {
        this.play = play;
        this.deadline = System.nanoTime() + patience.toNanos();
    }

    public static Finding of(
            List<Shrinkable<Step>> story,
            Finding finding,
            Function<List<Step>, Optional<Finding>> play,
            Duration patience) {
        Shortening search = new Shortening(play, patience);
        search.keep(story, finding);
        search.leaveOutOtherHouses();
        search.leaveOutStretches();
        search.simplifySteps();
        return search.finding;
    }

    private void keep(List<Shrinkable<Step>> story, Finding found) {
        finding = found;
        steps = story.stream()
                .filter(step -> found.happened().contains(step.value()))
                .toList();
    }

    private boolean stillFails(List<Shrinkable<Step>> story) {
        Optional<Finding> found = System.nanoTime() > deadline
                ? Optional.empty()
                : play.apply(story.stream().map(Shrinkable::value).toList())
                        .filter(other -> other.broken().rule == finding.broken().rule);
        found.ifPresent(other -> keep(story, other));
        return found.isPresent();
    }

    /** Most faults need only the last step's episode, and the routine. */
    private void leaveOutOtherHouses() {
        Map<String, Long> times =
                steps.stream().collect(groupingBy(step -> step.value().act(), counting()));
        long months = steps.stream()
                .map(step -> YearMonth.from(step.value().day()))
                .distinct()
                .count();
        int house = steps.isEmpty() ? 0 : steps.get(steps.size() - 1).value().house();
        stillFails(steps.stream()
                .filter(step ->
                        step.value().house() == house || times.get(step.value().act()) > months / 2)
                .toList());
    }

    /** jqwik's own way with a list tries ever so many cuts of its ends, and a story's last step is nearly always needed. */
    private void leaveOutStretches() {
        for (int length = steps.size() / 2; length > 0; length /= 2) {
            int from = 0;
            while (from + length < steps.size()) {
                if (!stillFails(ListUtils.union(steps.subList(0, from), steps.subList(from + length, steps.size())))) {
                    from += length;
                }
            }
        }
    }

    /** jqwik proposes a plainer manner first. */
    private void simplifySteps() {
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i).value();
            List<Shrinkable<Step>> story = new ArrayList<>(steps);
            int place = i;
            steps.get(i)
                    .shrink()
                    .filter(simpler -> simpler.value().manner() != step.manner())
                    .findFirst()
                    .ifPresent(simpler -> {
                        story.set(place, simpler);
                        stillFails(story);
                    });
        }
    }
}
