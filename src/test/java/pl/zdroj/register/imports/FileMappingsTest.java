package pl.zdroj.register.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.register.formats.InputKind;

class FileMappingsTest {
    @Test
    void aStatementsMappingIsFoundForTheNextOneWithItsHeaders(@TempDir Path input) throws IOException {
        FileMappings mappings = new FileMappings(input);
        Mapping mapping = new Mapping(Map.of("ile", "amount"), Map.of(), Map.of());
        mappings.save("bank/marzec.csv", mapping);

        assertThat(mappings.madeFor(InputKind.BANK, Set.of("ile"))).contains(mapping);
        assertThat(mappings.madeFor(InputKind.BANK, Set.of("inne"))).isEmpty();
        assertThat(mappings.madeFor(InputKind.PAYMENTS, Set.of("ile"))).isEmpty();
    }
}
