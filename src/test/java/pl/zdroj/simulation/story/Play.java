package pl.zdroj.simulation.story;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import org.junit.platform.commons.support.ReflectionSupport;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Computer;
import pl.zdroj.simulation.office.FirstDay;
import pl.zdroj.simulation.office.Installation;
import pl.zdroj.simulation.office.Manner;
import pl.zdroj.simulation.office.Reach;
import pl.zdroj.simulation.office.Staff;

/** Plays one story on a new installation, and checks the rules after each step. */
public final class Play {
    private static final int STEPS_BETWEEN_AUDITS = 40;

    final Town town;
    final Installation zdroj;
    final Staff staff;

    private final Script script;
    private final List<Rule> rules;
    private final Map<Class<?>, Object> parts = new HashMap<>();
    private final List<String> told = new ArrayList<>();
    private final List<Step> happened = new ArrayList<>();
    private LocalDate today = Town.FIRST_DAY;

    private Play(Script script, Town town, Installation zdroj) {
        this.script = script;
        this.rules = script.rules().stream()
                .map(type -> (Rule) part(type))
                .sorted(Comparator.comparing(Rule::number))
                .toList();
        this.town = town;
        this.zdroj = zdroj;
        this.staff = new Staff(zdroj, this::tell);
    }

    public static Optional<Finding> of(Script script, List<Step> steps, Path folder, Computer computer)
            throws IOException, GeneralSecurityException {
        Town town = new Town();
        try (Installation zdroj = new Installation(FirstDay.files(folder, town), computer)) {
            FirstDay.open(zdroj);
            return new Play(script, town, zdroj).play(steps);
        }
    }

    private Optional<Finding> play(List<Step> steps) {
        try {
            for (Step step : steps) {
                take(step);
            }
            check(Rule::audit, new Step(today, "", 0, 0, Manner.PLAINLY));
            return Optional.empty();
        } catch (Broken broken) {
            zdroj.lastFailure().ifPresent(broken::addSuppressed);
            return Optional.of(new Finding(broken, List.copyOf(happened), List.copyOf(told)));
        }
    }

    private void take(Step step) {
        today = step.day();
        zdroj.moveTo(today);
        int sentences = told.size();
        happened.add(step);
        staff.actNext(step.manner(), step.dice(), () -> interrupt(step));
        perform(step);
        if (told.size() == sentences) {
            happened.remove(happened.size() - 1);
            return;
        }
        check(Rule::check, step);
        if (happened.size() % STEPS_BETWEEN_AUDITS == 0) {
            check(Rule::audit, step);
        }
    }

    /** With the first act, in the order of the dice, that has anything to do. */
    private void interrupt(Step step) {
        List<String> acts = new ArrayList<>(script.named(Act::interrupts));
        Collections.shuffle(acts, new Random(step.dice()));
        int sentences = told.size();
        for (Iterator<String> act = acts.iterator(); act.hasNext() && told.size() == sentences; ) {
            perform(new Step(step.day(), act.next(), step.house(), step.dice() + 1, Manner.PLAINLY));
        }
    }

    private void perform(Step step) {
        int sentences = told.size();
        blaming(0, () -> ReflectionSupport.invokeMethod(script.method(step.act()), null, new Scene(this, step)));
        if (told.size() > sentences) {
            Reach.done(step.act());
        }
    }

    private void check(BiConsumer<Rule, Scene> check, Step step) {
        staff.takeManner();
        rules.forEach(rule -> blaming(rule.number(), () -> check.accept(rule, new Scene(this, step))));
    }

    private static void blaming(int rule, Runnable work) {
        try {
            work.run();
        } catch (Broken broken) {
            throw broken;
        } catch (AssertionError failure) {
            throw new Broken(rule, failure.getMessage(), failure);
        } catch (RuntimeException failure) {
            throw new Broken(0, failure.toString(), failure);
        }
    }

    void tell(String sentence) {
        told.add(today + "  " + sentence);
        if (Boolean.getBoolean("simulation.aloud")) {
            System.out.println(today + "  " + sentence);
        }
    }

    <T> T part(Class<T> type) {
        return type.cast(parts.computeIfAbsent(type, ReflectionSupport::newInstance));
    }
}
