package pl.zdroj.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.Disk;

class CodePageWriterTest {
    private static String shown(String text, String codePage) throws IOException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (Writer out = new CodePageWriter(screen, Charset.forName(codePage))) {
            out.write(text);
        }
        return screen.toString(codePage);
    }

    @Test
    void polishLettersStayWhereTheCodePageHasThem() throws IOException {
        assertThat(shown("„Łąkowa” 1–3: 20 m³ → 5 zł…", "IBM852")).isEqualTo("\"Łąkowa\" 1-3: 20 m3 -> 5 zł...");
        assertThat(shown("Zażółć gęślą", "IBM437")).isEqualTo("Zazólc gesla");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM852", "IBM437", "windows-1250"})
    void noMessageGainsAQuestionMark(String codePage) throws IOException {
        List<Path> bundles = Disk.files(Path.of("src/main/resources/text"));
        assertThat(bundles).isNotEmpty();
        for (Path bundle : bundles) {
            for (String line : Disk.text(bundle).replace("?", "").lines().toList()) {
                assertThat(shown(line, codePage)).as(line).doesNotContain("?");
            }
        }
    }
}
