package pl.zdroj.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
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

    /** In a set of extras, which has a bit for each, this one stands for every character that no stock subset has. */
    private static final int UNSTOCKED = 1 << EXTRAS.size();

    private static final int[] EXTRA_OF = extraOfEachCharacter();
    private static final Map<Stock, FontSubset> STOCK = new ConcurrentHashMap<>();

    private final PdfFile pdf;
    private final List<Font> used = new ArrayList<>();

    private record Stock(Typeface typeface, int extras) {}

    private record Font(Typeface typeface, String name, PdfFile.Ref object, List<String> texts) {}

    Fonts(PdfFile pdf) {
        this.pdf = pdf;
    }

    /** The name of a font that will have this text's characters. */
    String nameFor(Typeface typeface, String text) {
        Font font = font(typeface);
        font.texts().add(text);
        return font.name();
    }

    private Font font(Typeface typeface) {
        for (Font font : used) {
            if (font.typeface().equals(typeface)) {
                return font;
            }
        }
        Font font = new Font(typeface, "/F" + used.size(), pdf.reserve(), new ArrayList<>());
        used.add(font);
        return font;
    }

    /** The fonts used so far, as a page's resources list them. */
    String names() {
        StringBuilder names = new StringBuilder();
        used.forEach(font -> names.append(font.name()).append(' ').append(font.object()));
        return names.toString();
    }

    /** Once all text is written. */
    void embed() {
        used.forEach(font -> subset(font).embedIn(pdf, font.object()));
    }

    private static FontSubset subset(Font font) {
        int extras = 0;
        for (String text : font.texts()) {
            for (int i = 0; i < text.length(); i++) {
                extras |= EXTRA_OF[Math.min(text.charAt(i), EXTRA_OF.length - 1)];
            }
        }
        return (extras & UNSTOCKED) == 0
                ? STOCK.computeIfAbsent(new Stock(font.typeface(), extras), Fonts::cut)
                : new FontSubset(font.typeface(), setOf(String.join("", font.texts())));
    }

    private static FontSubset cut(Stock stock) {
        BitSet characters = (BitSet) EVERYDAY.clone();
        BitSet.valueOf(new long[] {stock.extras()}).stream()
                .mapToObj(EXTRAS::get)
                .forEach(characters::or);
        return new FontSubset(stock.typeface(), characters);
    }

    /** It ends with one unstocked character, which stands for all later ones. */
    private static int[] extraOfEachCharacter() {
        int[] extraOf = new int[EXTRAS.stream().mapToInt(BitSet::length).reduce(EVERYDAY.length(), Math::max) + 1];
        Arrays.fill(extraOf, UNSTOCKED);
        EVERYDAY.stream().forEach(character -> extraOf[character] = 0);
        for (int extra = 0; extra < EXTRAS.size(); extra++) {
            int bit = 1 << extra;
            EXTRAS.get(extra).stream().forEach(character -> extraOf[character] = bit);
        }
        return extraOf;
    }

    private static BitSet setOf(String characters) {
        return characters.chars().collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
