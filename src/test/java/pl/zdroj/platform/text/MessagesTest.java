package pl.zdroj.platform.text;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Disk;

class MessagesTest {
    private static final Pattern PLACE = Pattern.compile("\\{[0-9]}");
    private static final Pattern USE =
            Pattern.compile("(?:Text\\.of|Refusal\\.of|terminal\\.say|terminal\\.word)\\(\\s*\"([a-z_.0-9]+)\"[,)]");

    @Test
    void bothLanguagesHaveTheSameMessagesWithTheSamePlaces() {
        Bundle polish = Bundle.messages(Language.POLISH);
        Bundle english = Bundle.messages(Language.ENGLISH);

        assertThat(polish.keys())
                .isEqualTo(english.keys())
                .allSatisfy(
                        key -> assertThat(places(polish.pattern(key))).as(key).isEqualTo(places(english.pattern(key))));
    }

    @Test
    void everyMessageThatTheCodeNamesExists() {
        List<String> used = Disk.files(Path.of("src/main/java")).stream()
                .flatMap(file -> USE.matcher(Disk.text(file)).results())
                .map(use -> use.group(1))
                .toList();

        assertThat(used)
                .hasSizeGreaterThan(100)
                .isSubsetOf(Bundle.messages(Language.ENGLISH).keys());
    }

    @Test
    void everyLabelThatAPageNamesExists() {
        Pattern use = Pattern.compile(
                "(?:Field\\.asking|Field\\.choosing|Fact\\.of|Words\\.label|\\.labelled)\\(\\s*\"(\\w+)\"[,)]");

        assertThat(Disk.files(Path.of("src/main/java")).stream()
                        .flatMap(file -> use.matcher(Disk.text(file)).results()))
                .hasSizeGreaterThan(50)
                .allSatisfy(
                        name -> assertThat(Words.label(name.group(1)).polish()).isNotBlank());
    }

    @Test
    void everyPanelHasAHeading() {
        Pattern use = Pattern.compile("Panel\\.of\\(\\s*\"(\\w+)\",");

        assertThat(Disk.files(Path.of("src/main/java")).stream()
                        .flatMap(file -> use.matcher(Disk.text(file)).results())
                        .map(name -> "panel." + name.group(1)))
                .isNotEmpty()
                .allSatisfy(key -> assertThat(Text.of(key).polish()).isNotBlank());
    }

    @Test
    void aUsersTextIsNeverReadAsAPlace() {
        assertThat(Text.of("place.file", "{1}", "it's").english()).isEqualTo("{1}: it's");
    }

    @Test
    void everyMessageThatATemplateNamesExists() {
        List<String> used = Disk.files(Path.of("src/main/jte")).stream()
                .flatMap(file -> Pattern.compile("(?:say|Text\\.of|saying)\\(\"([a-z_.]+[a-z])\"[,)]")
                        .matcher(Disk.text(file))
                        .results())
                .map(use -> use.group(1))
                .toList();

        assertThat(used)
                .hasSizeGreaterThan(80)
                .isSubsetOf(Bundle.messages(Language.ENGLISH).keys());
    }

    @Test
    void whatAClerkMayReadInABrowserNamesNoCommandOrFlag() {
        Bundle polish = Bundle.messages(Language.POLISH);

        assertThat(polish.keys())
                .filteredOn(
                        key -> key.matches(
                                "(?:hold|warning|doubt|vet|cross|input|mail|ksef|match|payment|dunning|total|effect|upload|undo)\\..*"))
                .allSatisfy(key -> assertThat(TerminalAdvice.without(polish.pattern(key)))
                        .as(key)
                        .doesNotContain("zdroj ", " --"));
    }

    private static Set<String> places(String pattern) {
        return PLACE.matcher(pattern).results().map(MatchResult::group).collect(toSet());
    }
}
