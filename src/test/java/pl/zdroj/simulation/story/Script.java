package pl.zdroj.simulation.story;

import static java.util.stream.Collectors.toMap;
import static org.apache.commons.lang3.Validate.isTrue;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import pl.zdroj.platform.table.Vocabulary;

/** The acts that can happen, and the rules that must hold. */
public record Script(SortedMap<String, Method> acts, List<Class<?>> rules) {

    /** All that a package has in its {@code acts} and {@code rules}. */
    public static Script of(String simulation) {
        return new Script(
                new TreeMap<>(classesIn(simulation + ".acts")
                        .flatMap(topic -> Stream.of(topic.getDeclaredMethods()))
                        .filter(method -> method.isAnnotationPresent(Act.class))
                        .collect(toMap(Method::getName, Script::callable, Script::twoOfOneName))),
                classesIn(simulation + ".rules")
                        .filter(Rule.class::isAssignableFrom)
                        .toList());
    }

    private static Method callable(Method act) {
        isTrue(
                ModifierSupport.isStatic(act)
                        && List.of(act.getParameterTypes()).equals(List.of(Scene.class)),
                "An act is static and takes a Scene, unlike %s",
                act);
        return act;
    }

    private static Method twoOfOneName(Method one, Method other) {
        throw new IllegalArgumentException(
                "A story knows an act by its name alone, so rename %s or %s".formatted(one, other));
    }

    private static Stream<Class<?>> classesIn(String name) {
        return ReflectionSupport.streamAllClassesInPackage(name, any -> true, any -> true)
                .sorted(Comparator.comparing(Class::getName));
    }

    /** Those that happen by chance, in the classes whose names fit the pattern. */
    List<String> chanceActs(String topics) {
        List<String> all = named(act -> act.weight() > 0);
        List<String> fitting =
                all.stream().filter(name -> topicOf(name).matches(topics)).toList();
        isTrue(
                !fitting.isEmpty(),
                "The pattern %s fits the whole name of none of these topics: %s",
                topics,
                all.stream().map(this::topicOf).distinct().sorted().toList());
        return fitting;
    }

    private String topicOf(String act) {
        return method(act).getDeclaringClass().getSimpleName();
    }

    Method method(String name) {
        Method act = acts.get(name);
        if (act == null) {
            throw new IllegalArgumentException("There is no act " + name
                    + Vocabulary.nearest(name, acts.keySet())
                            .map(near -> ". Did you mean " + near + "?")
                            .orElse(""));
        }
        return act;
    }

    Act act(String name) {
        return method(name).getAnnotation(Act.class);
    }

    List<String> named(Predicate<Act> kind) {
        return acts.keySet().stream().filter(name -> kind.test(act(name))).toList();
    }
}
