package pl.zdroj.pdf;

import static java.util.stream.Collectors.joining;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The fonts of one file. Cutting and compressing a subset costs as much as all the rest of an invoice, so files share a
 * few stock subsets, each made once. Only a file with a character outside them gets one cut to measure.
 */
final class Fonts {
    private static final BitSet EVERYDAY =
            setOf("aąbcćdeęfghijklłmnńoóprsśtuwyzźżABCDEFGHIJKLŁMNOÓPRSŚTUVWZŹŻ0123456789 \u00a0.,:-–/·³");

    /** A stock subset has the everyday characters and whichever of these groups the file needs, to keep it small. */
    private static final List<BitSet> EXTRAS = Stream.of("%*", "()×°", "@_", "„”\"", "ĄĆĘŃY", "qvxQX", "&+;'")
            .map(Fonts::setOf)
            .toList();

    private static final Map<Stock, FontSubset> STOCK = new ConcurrentHashMap<>();

    private final PdfFile pdf;
    private final Map<Typeface, Font> used = new LinkedHashMap<>();

    private record Stock(Typeface typeface, BitSet characters) {}

    private record Font(String name, PdfFile.Ref object, BitSet characters) {}

    Fonts(PdfFile pdf) {
        this.pdf = pdf;
    }

    /** The name of a font that will have this text's characters. */
    String nameFor(Typeface typeface, String text) {
        Font font = used.computeIfAbsent(typeface, unused -> new Font("/F" + used.size(), pdf.reserve(), new BitSet()));
        for (int i = 0; i < text.length(); i++) {
            font.characters().set(text.charAt(i));
        }
        return font.name();
    }

    /** The fonts used so far, as a page's resources list them. */
    String names() {
        return used.values().stream()
                .map(font -> font.name() + " " + font.object())
                .collect(joining());
    }

    /** Once all text is written. */
    void embed() {
        used.forEach((typeface, font) -> subset(typeface, font.characters()).embedIn(pdf, font.object()));
    }

    private static FontSubset subset(Typeface typeface, BitSet needed) {
        BitSet stocked = (BitSet) EVERYDAY.clone();
        EXTRAS.stream().filter(needed::intersects).forEach(stocked::or);
        BitSet lacking = (BitSet) needed.clone();
        lacking.andNot(stocked);
        return lacking.isEmpty()
                ? STOCK.computeIfAbsent(new Stock(typeface, stocked), unused -> new FontSubset(typeface, stocked))
                : new FontSubset(typeface, needed);
    }

    private static BitSet setOf(String characters) {
        return characters.chars().collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
