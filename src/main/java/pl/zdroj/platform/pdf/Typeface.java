package pl.zdroj.platform.pdf;

import com.lowagie.text.pdf.BaseFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.springframework.util.function.SingletonSupplier;

/**
 * The type in one weight. Nearly all text is set in a small cut of Source Sans, which is
 * part of the {@link Stationery}. Rarer letters come from the whole font, or else from Lato.
 */
final class Typeface {
    static final String EVERYDAY =
            "aąbcćdeęfghijklłmnńoópqrsśtuvwxyzźżAĄBCĆDEĘFGHIJKLŁMNŃOÓPQRSŚTUVWXYZŹŻ0123456789 \u00a0.,:;-–/·²³%*()×°@_„”\"&+?!'=<>";

    private static final Typeface REGULAR = new Typeface("Regular");
    private static final Typeface BOLD = new Typeface("Bold");

    private final BaseFont everyday;
    private final List<Supplier<BaseFont>> rarer;

    /** In thousandths of the type's size; 0 for a character that is not an everyday one. */
    private final int[] everydayWidths = new int[EVERYDAY.chars().max().orElseThrow() + 1];

    /** Text that one font can set. */
    record Piece(BaseFont font, String text) {}

    private Typeface(String weight) {
        String sourceSans = "/fonts/ttf/SourceSansPro/SourceSansPro-" + weight + ".ttf";
        everyday = FontFiles.cut(sourceSans, EVERYDAY);
        everyday.setCompressionLevel(Deflater.BEST_COMPRESSION);
        rarer = Stream.of(sourceSans, "/fonts/otf/Lato2/Lato-" + weight + ".ttf")
                .<Supplier<BaseFont>>map(file -> SingletonSupplier.of(() -> FontFiles.whole(file)))
                .toList();
        EVERYDAY.chars().forEach(character -> everydayWidths[character] = everyday.getWidth(character));
    }

    static Typeface of(Style style) {
        return style.bold() ? BOLD : REGULAR;
    }

    static List<BaseFont> everydayFonts() {
        return List.of(REGULAR.everyday, BOLD.everyday);
    }

    boolean has(int character) {
        return fontOf(character).isPresent();
    }

    /** With a question mark for each character that no font has, since PDF/A allows no missing glyph. */
    List<Piece> pieces(String text) {
        if (everydayWidth(text) >= 0) {
            return List.of(new Piece(everyday, text));
        }
        List<Piece> pieces = new ArrayList<>();
        text.codePoints().forEach(character -> {
            Piece next = fontOf(character)
                    .map(font -> new Piece(font, Character.toString(character)))
                    .orElse(new Piece(everyday, "?"));
            int last = pieces.size() - 1;
            if (last >= 0 && pieces.get(last).font().equals(next.font())) {
                pieces.set(last, new Piece(next.font(), pieces.get(last).text() + next.text()));
            } else {
                pieces.add(next);
            }
        });
        return pieces;
    }

    float width(String text, float size) {
        int thousandths = everydayWidth(text);
        return size
                / 1000
                * (thousandths >= 0
                        ? thousandths
                        : pieces(text).stream()
                                .mapToInt(piece -> piece.font().getWidth(piece.text()))
                                .sum());
    }

    /** Negative if any character is not an everyday one. */
    private int everydayWidth(String text) {
        int width = 0;
        for (int i = 0; i < text.length(); i++) {
            if (!isEveryday(text.charAt(i))) {
                return -1;
            }
            width += everydayWidths[text.charAt(i)];
        }
        return width;
    }

    private boolean isEveryday(int character) {
        return character < everydayWidths.length && everydayWidths[character] > 0;
    }

    private Optional<BaseFont> fontOf(int character) {
        if (isEveryday(character)) {
            return Optional.of(everyday);
        }
        return character < ' ' || character >= Character.MAX_VALUE
                ? Optional.empty()
                : rarer.stream()
                        .map(Supplier::get)
                        .filter(font -> font.charExists(character))
                        .findFirst();
    }
}
