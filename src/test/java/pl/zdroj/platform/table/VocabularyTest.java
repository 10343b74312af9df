package pl.zdroj.platform.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.zdroj.testing.Disk;

class VocabularyTest {
    @Test
    void theManualListsEveryPolishName() {
        List<String> listed = Disk.text(Path.of("docs/polish-names.md"))
                .lines()
                .filter(line -> line.matches("\\| `\\w+` \\|.*"))
                .toList();
        assertThat(Stream.of(Vocabulary.headers(), Vocabulary.words(), Vocabulary.choices())
                        .flatMap(names -> names.entrySet().stream())
                        .map(name -> "| `" + name.getKey() + "` | " + String.join(", ", name.getValue()) + " |"))
                .containsExactlyElementsOf(listed);
    }
}
