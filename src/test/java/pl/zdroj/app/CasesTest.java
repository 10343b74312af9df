package pl.zdroj.app;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import pl.zdroj.testing.Cases;

class CasesTest {
    @ParameterizedTest
    @MethodSource("pl.zdroj.testing.Cases#names")
    void everyLineInvoiceAndHoldIsAsExpected(String name, @TempDir Path folder) {
        Cases.runAndCompare(Cases.layOut(name, folder));
    }
}
