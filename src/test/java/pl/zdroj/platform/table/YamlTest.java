package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;

class YamlTest {
    private static Yaml read(Path folder, byte[] content) {
        return Yaml.read(Disk.write(folder.resolve("f.yaml"), content), "f.yaml");
    }

    @Test
    void noBreakSpacesIndentAndFollowKeys(@TempDir Path folder) {
        String pasted = "seller:\n~~name:~Zdrój\n~ sets:\n~~-~II\npath: a~b".replace('~', '\u00a0');
        Yaml yaml = read(folder, pasted.getBytes(UTF_8));

        assertThat(yaml.get("seller").get("name").text()).isEqualTo("Zdrój");
        assertThat(yaml.get("seller").get("sets").items()).map(Yaml::text).containsExactly("II");
        assertThat(yaml.get("path").verbatim()).isEqualTo("a\u00a0b");
    }

    @Test
    void aLetterInAnotherEncodingIsNamedWithItsPlace(@TempDir Path folder) {
        byte[] mixed = "city: Żółć\nname: Zdroj".getBytes(UTF_8);
        mixed[mixed.length - 2] = (byte) 0xf3;
        Yaml yaml = read(folder, mixed);

        assertThat(yaml.get("city").text()).isEqualTo("Żółć");
        assertThatThrownBy(() -> yaml.get("name").text())
                .hasMessageContaining("f.yaml, line 2, name: This has letters in another encoding");
    }
}
