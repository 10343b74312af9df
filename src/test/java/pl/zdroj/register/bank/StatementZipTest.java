package pl.zdroj.register.bank;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.register.bank.StatementsTest.Heard;
import pl.zdroj.testing.BankFiles;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Zips;

class StatementZipTest {
    private static final String SOUND = BankFiles.mt940("10|50.00||~20FV/2026/1");

    /** Where a zip's list of files gives each one's checksum and size. */
    private static final int CHECKSUM = 16;

    private static final int SIZE = 24;

    @TempDir
    Path folder;

    private Heard read(String name, byte[] content) {
        return Heard.from(Disk.write(folder.resolve(name), content), name, Mapping.NONE);
    }

    private static byte[] stating(byte[] zip, int field, int value) {
        int entry = new String(zip, ISO_8859_1).indexOf("PK\1\2");
        return ByteBuffer.wrap(zip)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(entry + field, value)
                .array();
    }

    private Heard readAMixedZip() {
        return read(
                "a.zip",
                Zips.of(
                        "luty/1.sta",
                        SOUND,
                        "luty/2.csv",
                        "Data;Kwota;Tytuł\n05.11.2026;1O;x\n",
                        "luty/3.csv",
                        "Data;Kwota;Tytuł\n05.11.2026;7,00;woda\n",
                        "luty/4.zip",
                        "x",
                        "luty/5.pdf",
                        "x",
                        "__MACOSX/luty/._1.sta",
                        "x"));
    }

    @Test
    void everySoundFileIsRead() {
        assertThat(readAMixedZip().shown()).containsExactly("50.00||FV/2026/1", "7.00||woda");
    }

    @Test
    void aFaultNamesItsFile() {
        assertThat(readAMixedZip().refusals)
                .satisfiesExactly(
                        bad -> assertThat(bad).contains("luty/2.csv, line 2: Kwota"),
                        nested -> assertThat(nested).contains("luty/4.zip, line 1: A zip inside a zip"));
    }

    @Test
    void aFileThatIsNoStatementIsMentioned() {
        assertThat(readAMixedZip().warnings)
                .singleElement()
                .asString()
                .startsWith("a.zip/luty/5.pdf: This is no statement");
    }

    @Test
    void aPaymentHasOneIdInsideAZipAndOutside() {
        assertThat(read("a.zip", Zips.of("1.sta", SOUND)).payments.keySet())
                .hasSize(1)
                .isEqualTo(read("1.sta", SOUND.getBytes(UTF_8)).payments.keySet());
    }

    @Test
    void aDamagedFileIsNamedAndTheOthersAreRead() {
        Heard heard = read("a.zip", stating(Zips.of("1.sta", SOUND, "2.sta", SOUND), CHECKSUM, 7));

        assertThat(heard.payments).hasSize(1);
        assertThat(heard.refusals).singleElement().asString().contains("1.sta, line 1: This cannot be unpacked");
    }

    @Test
    void whatIsNoZipIsRefused() {
        assertThat(read("a.zip", SOUND.getBytes(UTF_8)).refusals)
                .singleElement()
                .asString()
                .contains("cannot be unpacked");
    }

    @Test
    void aZipOverEitherLimitIsRefusedUnread() {
        byte[] many = Zips.of(IntStream.rangeClosed(0, StatementZip.MOST_FILES)
                .boxed()
                .flatMap(number -> Stream.of(number + ".sta", SOUND))
                .toArray(String[]::new));
        byte[] large = stating(Zips.of("1.sta", SOUND), SIZE, 600_000_000);

        assertThat(Stream.of(many, large).map(zip -> read("a.zip", zip))).allSatisfy(heard -> {
            assertThat(heard.payments).isEmpty();
            assertThat(heard.refusals).singleElement().asString().contains("over the limit of");
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.sta", "a.csv", "a.xml", "a.xlsx"})
    void anEmptyFileIsRefused(String name) {
        assertThat(read(name, new byte[0]).refusals).singleElement().asString().contains("The file is empty");
    }

    @Test
    void aStatementWithNoOperationsIsReported() {
        assertThat(Stream.of(
                                read("a.sta", BankFiles.mt940().getBytes(UTF_8)),
                                read("a.xml", BankFiles.camt("0.00").getBytes(UTF_8)),
                                read("a.csv", "Data;Kwota;Tytuł\n".getBytes(UTF_8)),
                                read("a.zip", Zips.of()),
                                read("b.zip", Zips.of("1.sta", SOUND, "2.sta", BankFiles.mt940())))
                        .flatMap(heard -> heard.warnings.stream()))
                .map(warning -> warning.replaceFirst(" holds no operations.*", ""))
                .containsExactly("a.sta", "a.xml", "a.csv", "a.zip", "b.zip/2.sta");
    }
}
