package pl.zdroj.platform.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.collections4.SetUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.zdroj.testing.PdfA;
import pl.zdroj.testing.Pdfs;

class ArchivalPdfTest {
    @TempDir
    Path folder;

    private static byte[] pages(Block.Drawing... drawings) {
        List<Block> blocks =
                Stream.of(drawings).map(drawing -> new Block(700, drawing)).toList();
        return new ArchivalPdf("Próba", "Zdrój", LocalDate.of(2026, 11, 16)).write(blocks, (pen, page, pages) -> {});
    }

    private static Block.Drawing line(String text) {
        return (pen, top) -> pen.text(text, Pen.LEFT, top, Style.BODY);
    }

    private Path saved(byte[] pdf) throws IOException {
        return Files.write(folder.resolve("test.pdf"), pdf);
    }

    /** The codes of č, Ĩ, ĩ, Ŝ and Ċ hold the bytes that mean something in a PDF string. */
    @ParameterizedTest
    @ValueSource(
            strings = {"Zażółć gęślą jaźń", "„ZAŻÓŁĆ GĘŚLĄ” :) 8% a@x", "Олена Їжак", "Nguyễn Әсел ɤ", "č Ĩ ĩ Ŝ Ċ \\ )("
            })
    void textComesBackOutOfAValidFile(String text) throws Exception {
        Path pdf = saved(pages(line(text)));

        assertThat(Pdfs.text(pdf).strip()).isEqualTo(text);
        PdfA.assertConforms(pdf);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Żółć sp. z o.o.", "Woda & Ścieki", "<b>", "\"Zdrój\""})
    void aTitleAndAnAuthorStayTextInTheMetadata(String text) throws Exception {
        PdfA.assertConforms(saved(new ArchivalPdf(text, text, LocalDate.of(2026, 11, 16))
                .write(List.of(new Block(700, line("a"))), (pen, page, pages) -> {})));
    }

    @Test
    void aLaterPageMayBringANewWeightAndRareLetters() throws Exception {
        Path pdf = saved(pages(line("Anna"), line("Jiří"), (pen, top) -> pen.text("Weiß", 50, top, Style.STRONG)));

        assertThat(Pdfs.pages(pdf)).isEqualTo(3);
        assertThat(Pdfs.text(pdf).strip()).isEqualTo("Anna Jiří Weiß");
        PdfA.assertConforms(pdf);
    }

    @Test
    void textEndsWhereItWasMeasuredToEnd() throws IOException {
        byte[] pdf = pages((pen, top) -> IntStream.range(0, 50)
                .forEach(row -> pen.textBefore("Żółć " + row, 300.07f, top + row * 11.333f, Style.BODY, 200)));
        PDFTextStripper ends = new PDFTextStripper() {
            @Override
            protected void writeString(String text, List<TextPosition> letters) throws IOException {
                assertThat(letters.get(letters.size() - 1).getEndX()).isCloseTo(300.07f, within(0.02f));
                super.writeString(text, letters);
            }
        };

        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(ends.getText(document)).hasLineCount(50);
        }
    }

    @Test
    void theBytesDependNeitherOnTheThreadNorOnWhatWasWrittenBefore() {
        List<String> texts = IntStream.range(0, 60)
                .mapToObj(i -> "Anna " + "a%(„Ąx&řЖß".charAt(i % 10))
                .toList();
        List<byte[]> atOnce =
                texts.parallelStream().map(text -> pages(line(text))).toList();

        for (int i = 0; i < texts.size(); i++) {
            assertThat(atOnce.get(i)).isEqualTo(pages(line(texts.get(i % 10))));
        }
    }

    /** Printers cache fonts by name. */
    @Test
    void twoFilesShareOnlyTheNamesOfTheEverydayFonts() {
        assertThat(subsetNames("Müller")).hasSize(3).allMatch(name -> name.matches("[A-Z]{6}"));
        assertThat(SetUtils.intersection(subsetNames("Müller"), subsetNames("Dvořák")))
                .hasSize(2)
                .isEqualTo(subsetNames("Nowak"));
    }

    private static Set<String> subsetNames(String title) {
        byte[] pdf = new ArchivalPdf(title, "Zdrój", LocalDate.of(2026, 11, 16))
                .write(List.of(new Block(700, line(title))), (pen, page, pages) -> {});
        return Set.copyOf(List.of(
                StringUtils.substringsBetween(new String(pdf, StandardCharsets.ISO_8859_1), "/BaseFont/", "+")));
    }

    @Test
    void aSecondCodeScansAndAddsAboutAKilobyte() throws Exception {
        String link =
                "https://qr.example.com/invoice/1111111111/16-11-2026/" + "UtQp9Gpc51y-u3xApZjIjgkpZ01js_J8".repeat(2);
        byte[] one = pages((pen, top) -> pen.qrCode("Żółć|1", 50, top, 72));
        byte[] two = pages((pen, top) -> {
            pen.qrCode("Żółć|1", 50, top, 72);
            pen.qrCode(link, 400, top, 72);
        });

        assertThat(Pdfs.qrCodes(saved(two))).containsExactlyInAnyOrder("Żółć|1", link);
        assertThat(two.length - one.length).isLessThan(1500);
        PdfA.assertConforms(saved(two));
    }
}
