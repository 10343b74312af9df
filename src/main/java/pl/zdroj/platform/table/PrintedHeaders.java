package pl.zdroj.platform.table;

import java.util.Map;
import java.util.regex.Pattern;

/** The long headers of a published tariff, and those of other billing systems. They count only where a table has no plainer one for the column. */
final class PrintedHeaders {
    private static final String PRICE = "cena";
    private static final String FEE =
            "(?:stawka_)?(?:oplat[ay]_(?:stal(?:a|ej)_)?)?abonament(?:ow(?:a|ej)|u)?|oplata(?:_stala)?";

    /** Words that leave it the same figure: its unit, its service, and whom it is for. */
    private static final String FILLER =
            "(?:_(?:jednostkowa|uslugi|za|w|na|1|m3|m|3|zl|pln|dostarczon\\w{1,2}?|dostarczania|wod[aey]|odprowadz[a-z]+|sciek[a-z]+"
                    + "|odbiorce|okres|rozliczeniowy|o_r|m_c|mc|mies[a-z]*|kwartal[a-z]*|rok|rocznie))*";

    private static final String NET = FILLER + "(?:_netto|_bez_vat)?" + FILLER;
    private static final String GROSS = FILLER + "(?:_brutto|_z_vat)" + FILLER;

    private static final Map<String, Pattern> PATTERNS = Map.of(
            "account", Pattern.compile("(?:(?:nr|numer|kod|symbol)_)?kontrahenta?"),
            "meter", Pattern.compile("(?:nr|numer)_(?:fabryczny|seryjny)(?:_wodomierza|_licznika)?"),
            "value", Pattern.compile("(?:odczyt|stan|wskazanie)_(?:biezac[ye]|aktualn[ye]|koncow[ye])"),
            "group",
                    Pattern.compile(
                            "(?:taryfowa_|symbol_|nr_)?grup[ay](?:_taryfow(?:a|ej))?(?:_odbiorcow)?(?:_uslug)?"),
            "service", Pattern.compile("rodzaj_uslugi"),
            "from_month",
                    Pattern.compile("(?:okres|miesiac[ae]?|od_miesiaca)(?:_obowiazywania)?(?:_taryfy|_taryfowy)?"),
            "price", Pattern.compile(PRICE + NET),
            "price_gross", Pattern.compile(PRICE + GROSS),
            "fee", Pattern.compile("(?:" + FEE + ")" + NET),
            "fee_gross", Pattern.compile("(?:" + FEE + ")" + GROSS));

    /** Kept apart only because {@code Map.of} takes ten entries at most. */
    private static final Pattern ROLE = Pattern.compile("(?:rodzaj|funkcja)_(?:wodomierza|licznika)");

    private static final int LONGEST = 150;

    private PrintedHeaders() {}

    /** @param header folded */
    static boolean means(String header, Column column) {
        Pattern pattern = column.name().equals("role") ? ROLE : PATTERNS.get(column.name());
        return pattern != null
                && header.length() <= LONGEST
                && pattern.matcher(header).matches();
    }
}
