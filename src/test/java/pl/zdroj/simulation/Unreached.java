package pl.zdroj.simulation;

import static java.util.stream.Collectors.toSet;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.simulation.office.Reach;
import pl.zdroj.testing.Utility;

/** The acts, forms and commands that no story has carried out in this process. */
final class Unreached {
    /** They change no book. A story's own start is {@code serve}. */
    private static final Set<String> ONLY_READ = Stream.concat(
                    Stream.of(
                            "/login",
                            "/login login",
                            "/logout",
                            "/readings/route show_day",
                            "/accounts/data",
                            "/accounts/data personal_data"),
                    Stream.of(
                                    "init",
                                    "generate",
                                    "check",
                                    "map",
                                    "takeover",
                                    "quote",
                                    "tariff check",
                                    "explain",
                                    "export",
                                    "report",
                                    "simulate",
                                    "status",
                                    "reconcile",
                                    "customer data",
                                    "inbox list",
                                    "payment suspense",
                                    "cash print",
                                    "cash report",
                                    "debt list",
                                    "serve",
                                    "portal",
                                    "worker")
                            .map(command -> "zdroj " + command))
            .collect(toSet());

    private Unreached() {}

    /** A form counts once a page has offered it, and an address even if none has. */
    static List<String> list() {
        Map<String, Integer> counts = Reach.counts();
        return Stream.of(Simulation.SCRIPT.acts().keySet().stream(), counts.keySet().stream(), addresses(), commands())
                .flatMap(names -> names)
                .filter(name -> !ONLY_READ.contains(name) && counts.getOrDefault(name, 0) == 0)
                .distinct()
                .sorted()
                .toList();
    }

    private static Stream<String> addresses() {
        return new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("pl.zdroj").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .flatMap(method -> method.tryGetAnnotationOfType(PostMapping.class).stream())
                        .flatMap(mapping -> Stream.of(ArrayUtils.addAll(mapping.value(), mapping.path())))
                        .map(address -> address.replaceAll("\\{\\w+}", "…"))
                        .filter(address ->
                                Reach.counts().keySet().stream().noneMatch(form -> form.split(" ")[0].equals(address)));
    }

    private static Stream<String> commands(String... words) {
        String help = new Utility(Path.of(""))
                .zdroj(ArrayUtils.add(words, "--help"))
                .succeeded()
                .out();
        List<String> below = StringUtils.substringAfter(help, "Commands:")
                .strip()
                .lines()
                .takeWhile(line -> !line.isBlank())
                .filter(line -> !line.startsWith("   "))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        return below.isEmpty()
                ? Stream.of("zdroj " + String.join(" ", words))
                : below.stream().flatMap(word -> commands(ArrayUtils.add(words, word)));
    }
}
