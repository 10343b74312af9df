package pl.zdroj.simulation.story;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;

/** The acts that can happen, and the rules that must hold. */
public record Script(SortedMap<String, Method> acts, List<Class<?>> rules) {

    /** All that a package has in its {@code acts} and {@code rules}. */
    public static Script of(String simulation) {
        return new Script(
                new TreeMap<>(classesIn(simulation + ".acts")
                        .flatMap(topic -> Stream.of(topic.getDeclaredMethods()))
                        .filter(method -> method.isAnnotationPresent(Act.class))
                        .collect(toMap(Method::getName, method -> method))),
                classesIn(simulation + ".rules")
                        .filter(Rule.class::isAssignableFrom)
                        .toList());
    }

    private static Stream<Class<?>> classesIn(String name) {
        return ReflectionSupport.streamAllClassesInPackage(name, any -> true, any -> true)
                .sorted(Comparator.comparing(Class::getName));
    }

    /** Those that happen by chance, in the classes whose names fit the pattern. */
    List<String> chanceActs(String topics) {
        return named(act -> act.weight() > 0).stream()
                .filter(name -> method(name).getDeclaringClass().getSimpleName().matches(topics))
                .toList();
    }

    Method method(String name) {
        return requireNonNull(acts.get(name), () -> "There is no act " + name);
    }

    Act act(String name) {
        return method(name).getAnnotation(Act.class);
    }

    List<String> named(Predicate<Act> kind) {
        return acts.keySet().stream().filter(name -> kind.test(act(name))).toList();
    }
}
