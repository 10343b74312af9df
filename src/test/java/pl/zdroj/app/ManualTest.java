package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ObjectUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.text.StringTokenizer;
import org.assertj.core.api.SoftAssertions;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.parser.Parser;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.zdroj.platform.files.Folders;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Result;
import pl.zdroj.testing.Utility;

/**
 * Keeps the manual true. In a page, a block fenced as "csv FILE" or "yaml FILE" adds its lines to that file, and one fenced as
 * "console" has commands after "$", each followed by lines that it must print; "…" stands for what is left out. Every page starts
 * from the folder that first-bill.md leaves, on the latest day that it gives for a command.
 */
class ManualTest {
    private static final Path FIRST_BILL = Path.of("docs/first-bill.md");
    private static final Pattern COMMAND = Pattern.compile("(?m)(?:`|^ {4,}(?:\\./)?|^\\$ )zdroj ([a-z][^`#\\n]*)");
    private static final Pattern DAY = Pattern.compile("(?:--date|on|by|Run of) (20[0-9]{2}-[0-9]{2}-[0-9]{2})");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!http)([^)\"#]*)(?:#([^)\"]+))?");

    @TempDir
    static Path example;

    @BeforeAll
    static void followTheFirstPage() {
        follow(FIRST_BILL, example);
    }

    static Stream<Path> pages() {
        return Stream.concat(
                        Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")), Disk.files(Path.of("docs")).stream())
                .filter(file -> file.toString().endsWith(".md"));
    }

    static Stream<Path> pagesWithExamples() {
        return pages().filter(
                        page -> !page.endsWith(FIRST_BILL) && Disk.text(page).contains("```console"));
    }

    @ParameterizedTest
    @MethodSource("pagesWithExamples")
    void examplesPrintWhatThePageShows(Path page, @TempDir Path folder) throws IOException {
        Folders.copy(example, folder);
        follow(page, folder);
    }

    @Test
    void everyCommandAndOptionExists() {
        Utility utility = new Utility(example);
        Map<String, String> helps = new HashMap<>();
        SoftAssertions.assertSoftly(softly -> pages().forEach(page -> COMMAND.matcher(Disk.text(page))
                .results()
                .forEach(found -> {
                    List<String> words = List.of(found.group(1).split(" +"));
                    String name = words.size() > 1 && words.get(1).matches("[a-z][a-z-]+")
                            ? words.get(0) + " " + words.get(1)
                            : words.get(0);
                    String help = helps.computeIfAbsent(
                            name,
                            command -> utility.zdroj((command + " --help").split(" "))
                                    .out());
                    softly.assertThat(help)
                            .as("%s: %s", page, found.group())
                            .contains("zdroj " + words.get(0) + " ")
                            .contains(Stream.concat(
                                            Stream.of("--help"),
                                            words.stream().filter(word -> word.matches("--[a-z0-9-]+")))
                                    .toList());
                })));
        assertThat(helps).hasSizeGreaterThan(30);
    }

    @Test
    void everyLinkLeadsSomewhere() {
        SoftAssertions.assertSoftly(softly -> pages().forEach(page -> LINK.matcher(Disk.text(page))
                .results()
                .forEach(link -> {
                    Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                    softly.assertThat(target).as("in %s", page).exists();
                    if (link.group(2) != null && Files.exists(target)) {
                        softly.assertThat(anchors(target))
                                .as("%s, from %s", target, page)
                                .contains(link.group(2));
                    }
                })));
    }

    private static List<String> anchors(Path page) {
        return Disk.text(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}0-9 _-]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }

    private static void follow(Path page, Path folder) {
        String today =
                DAY.matcher(Disk.text(page)).results().map(day -> day.group(1)).reduce("2026-11-02", ObjectUtils::max);
        Utility utility = new Utility(folder).at(today + "T10:00:00Z");
        SoftAssertions.assertSoftly(softly -> Parser.builder()
                .build()
                .parse(Disk.text(page))
                .accept(new AbstractVisitor() {
                    @Override
                    public void visit(FencedCodeBlock block) {
                        String file = StringUtils.substringAfter(block.getInfo(), " ");
                        if (block.getInfo().equals("console")) {
                            Stream.of(block.getLiteral().split("(?m)^\\$ zdroj "))
                                    .skip(1)
                                    .forEach(call -> perform(call, utility, softly));
                        } else if (Files.isRegularFile(folder.resolve(file))) {
                            utility.append(file, block.getLiteral().stripTrailing());
                        } else if (!file.isEmpty()) {
                            utility.write(file, block.getLiteral().stripTrailing());
                        }
                    }
                }));
    }

    private static void perform(String call, Utility utility, SoftAssertions softly) {
        List<String> lines = call.lines().toList();
        Result result = utility.zdroj(new StringTokenizer(lines.get(0), ' ', '"')
                .getTokenList().stream()
                        .map(word ->
                                word.matches("(?:tariffs|input|backups)(?:/.*)?|.*\\.(?:yaml|xlsx|pdf|zip|xml|pli)")
                                        ? utility.folder + "/" + word
                                        : word)
                        .toArray(String[]::new));
        String printed = (result.out() + result.err()).replace(utility.folder + File.separator, "");
        String shown = Stream.of(StringUtils.normalizeSpace(String.join("…", lines.subList(1, lines.size())))
                        .split("…"))
                .map(piece -> Pattern.quote(piece.strip()))
                .collect(Collectors.joining(".*?"));
        softly.assertThat(Pattern.compile(shown)
                        .matcher(StringUtils.normalizeSpace(printed))
                        .find())
                .as("$ zdroj %s%nprinted%n%s", call, printed)
                .isTrue();
        if (lines.size() == 1) {
            softly.assertThat(result.status())
                    .as("$ zdroj %s%nprinted%n%s", call, printed)
                    .isZero();
        }
    }
}
