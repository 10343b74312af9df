package pl.zdroj.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.export.Jpk;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefRegistry;
import pl.zdroj.testing.Utility;
import pl.zdroj.values.Days;
import pl.zdroj.xml.SchemaFolder;

class SchemasCheck {
    @Test
    void everyKindOfBuyerAndCorrectionFitsTheMinistrysSchema(@TempDir Path folder) {
        SchemaFolder schema = new SchemaFolder(Path.of("../shared/ksef/fa3"), Fa3.NAMESPACE);
        List<Path> files = Fa3Test.files(Fa3Test.buyersOfEveryKind(folder)
                .write("input/payments.csv", "id,date,account,amount", "1,2026-03-05,004,999")
                .write("input/balances.csv", "account,date,amount", "005,2026-01-01,50")
                .run("2026-07-15"));
        assertThat(files)
                .hasSizeGreaterThan(6)
                .anyMatch(file -> Disk.text(file).contains("DoRozliczenia"))
                .anyMatch(file -> Disk.text(file).contains("Obciazenia"))
                .allSatisfy(file -> assertThat(Preflight.problems(Disk.bytes(file), Days.NEVER, schema))
                        .isEmpty());
        assertThat(schema.violation(
                        Disk.text(files.get(0)).replace("<GV>2</GV>", "").getBytes(UTF_8)))
                .isPresent();
    }

    @Test
    void jpkFitsItsSchemaWithEveryMarkerAndRate(@TempDir Path folder) {
        Utility utility = Fa3Test.buyersOfEveryKind(folder)
                .append("job.yaml", "jpk: {tax_office: \"1471\", email: a@example.com}");
        KsefRegistry ksef = new KsefRegistry();
        utility.write(
                        "upo.xml",
                        ksef.upo(ksef.uploadByHand(
                                Disk.bytes(Fa3Test.files(utility).get(0)))))
                .command("upo", folder.resolve("upo.xml").toString())
                .succeeded();
        SchemaFolder schema = new SchemaFolder(Path.of("../shared/ksef/jpk-v7m3"), Jpk.NAMESPACE);
        String march =
                utility.command("export jpk", "--month", "2026-03").succeeded().out();
        assertThat(march).contains("<NrKSeF>", "<DI>", "<BFK>", "<K_13>", "<K_16>", "<K_18>", "<K_20>");
        assertThat(List.of(
                        march,
                        utility.command("export jpk", "--month", "2026-04").out()))
                .allSatisfy(
                        jpk -> assertThat(schema.violation(jpk.getBytes(UTF_8))).isEmpty());
    }
}
