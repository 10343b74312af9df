package pl.zdroj.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Disk;
import pl.zdroj.xml.SchemaFolder;

class Fa3SchemaCheck {
    @Test
    void everyKindOfBuyerAndCorrectionFitsTheMinistrysSchema(@TempDir Path folder) {
        SchemaFolder schema = new SchemaFolder(Path.of("../shared/ksef/fa3"), Fa3.NAMESPACE);
        List<Path> files = Fa3Test.files(Fa3Test.buyersOfEveryKind(folder));
        assertThat(files)
                .hasSize(6)
                .allSatisfy(
                        file -> assertThat(schema.violation(Disk.bytes(file))).isEmpty());
        assertThat(schema.violation(
                        Disk.text(files.get(0)).replace("<GV>2</GV>", "").getBytes(UTF_8)))
                .isPresent();
    }
}
