package pl.zdroj.delivery.einvoice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.xml.SchemaFolder;
import pl.zdroj.reports.exports.Jpk;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.KsefRegistry;
import pl.zdroj.testing.Utility;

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
    void soDoExemptLinesCollectiveInvoicesAndCorrectionsOfOldOnes(@TempDir Path folder) {
        Utility utility = new Utility(folder);
        utility.zdroj("init", folder.toString(), "--demo").succeeded();
        utility.replace("job.yaml", "  logo:", "  krs: 123456\n  regon: 123456785\n  logo:")
                .write(
                        "input/invoices.csv",
                        "account,number,line,issued,kind,from,to,quantity,price,vat,ksef_number",
                        "0705,FW/1/2026,1,2026-09-05,water,2026-07-01,2026-08-31,20,5,8,5265877635-20250826-0100001AF629-AF")
                .run("2026-11-16")
                .replace("input/readings.csv", ",4013", ",4003")
                .replace("input/charges.csv", "dwelling,1", "dwelling,2")
                .correct("2026-11-17", "--all")
                .correct("2026-11-17", "--number", "FW/1/2026", "--quantity", "1=18");
        SchemaFolder schema = new SchemaFolder(Path.of("../shared/ksef/fa3"), Fa3.NAMESPACE);

        assertThat(Fa3Test.files(utility))
                .allSatisfy(file -> assertThat(Preflight.problems(Disk.bytes(file), Days.NEVER, schema))
                        .isEmpty())
                .map(FileNames::stem)
                .contains(
                        "FV-2026-62_0705", "FV-2026-67_0710", "KOR-2026-1_0705", "KOR-2026-2_0710", "KOR-2026-3_0705");
        String jpk =
                utility.command("export jpk", "--month", "2026-11").succeeded().out();
        assertThat(jpk).contains("<K_10>");
        assertThat(new SchemaFolder(Path.of("../shared/ksef/jpk-v7m3"), Jpk.NAMESPACE).violation(jpk.getBytes(UTF_8)))
                .isEmpty();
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
