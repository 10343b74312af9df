package pl.zdroj.platform.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.apache.commons.lang3.ArrayUtils;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.testing.Disk;

class TablePropertiesTest {
    private static final String GOOD_ROW = "Z 2026-10-31 7";

    /** Anything else that it throws fails the test. */
    private static void assertRowsOrAMessage(byte[] content) {
        try {
            assertThat(TableTest.read(content)).doesNotContain("");
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).contains("f.csv");
        }
    }

    @Property(seed = "1", tries = 500)
    void anyBytesGiveRowsOrAMessage(@ForAll @Size(max = 300) byte[] bytes) {
        assertRowsOrAMessage(bytes);
        assertRowsOrAMessage(ArrayUtils.addAll("meter;date;value\n".getBytes(UTF_8), bytes));
    }

    @Property(seed = "2", tries = 1500)
    void noRowStopsTheOneAfterIt(@ForAll("nastyCells") List<String> cells) {
        String file = "meter;date;value;name\n" + String.join(";", cells) + "\nZ;2026-10-31;7;\n";

        assertThat(TableTest.read(file.getBytes(UTF_8))).endsWith(GOOD_ROW);
    }

    @Provide
    Arbitrary<List<String>> nastyCells() {
        return Arbitraries.of(
                        "\"",
                        "\"\"",
                        " ",
                        "1",
                        "0",
                        ",",
                        ".",
                        "-",
                        "e",
                        "E+",
                        "9".repeat(20),
                        "2026-10-31",
                        "31.10.2026",
                        " 25:61",
                        "Z",
                        "+99:99",
                        "m3",
                        "\u0000",
                        "ż",
                        "٣",
                        "#",
                        "\n",
                        "=")
                .list()
                .ofMaxSize(4)
                .map(parts -> String.join("", parts))
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "3", tries = 300)
    void aDamagedWorkbookGivesRowsOrAMessage(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(workbook()));
                ZipOutputStream out = new ZipOutputStream(damaged)) {
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                byte[] content = in.readAllBytes();
                if (random.nextInt(4) == 0) {
                    content[random.nextInt(content.length)] = (byte) "9<\"-Zs".charAt(random.nextInt(6));
                }
                out.putNextEntry(new ZipEntry(part.getName()));
                out.write(content);
            }
        }
        byte[] bytes = damaged.toByteArray();

        assertRowsOrAMessage(bytes);
        bytes[random.nextInt(bytes.length)] ^= 0x55;
        assertRowsOrAMessage(bytes);
    }

    private static byte[] workbook() throws IOException {
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(written, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("A");
            IntStream.range(0, 6)
                    .forEach(i -> sheet.value(
                            i / 3,
                            i % 3,
                            List.of("meter", "date", "value", "Z", "2026-10-31", "7")
                                    .get(i)));
        }
        // Repacked from the central directory, as the writer's streamed entries cannot be read in order.
        Path file = Disk.write(Files.createTempFile("workbook", ""), written.toByteArray());
        ByteArrayOutputStream repacked = new ByteArrayOutputStream();
        try (ZipFile in = new ZipFile(file.toFile());
                ZipOutputStream out = new ZipOutputStream(repacked)) {
            for (ZipEntry part : Collections.list(in.entries())) {
                out.putNextEntry(new ZipEntry(part.getName()));
                in.getInputStream(part).transferTo(out);
            }
        }
        Disk.delete(file);
        return repacked.toByteArray();
    }

    @Property(seed = "4", tries = 300)
    void aNumberIsTheSameInEveryUsualSpelling(@ForAll @LongRange(max = 99_999_999_999L) long litres) {
        BigDecimal m3 = BigDecimal.valueOf(litres, 3);

        for (String written :
                List.of(m3.toPlainString(), m3.toPlainString().replace('.', ','), Language.POLISH.number(m3) + " m³")) {
            assertThat(Numbers.parse(written)).contains(m3);
        }
    }
}
