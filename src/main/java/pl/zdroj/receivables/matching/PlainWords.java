package pl.zdroj.receivables.matching;

import java.util.regex.Pattern;
import pl.zdroj.platform.table.Vocabulary;

/** The words of a transfer's title that anybody might write, and so point to nobody. */
final class PlainWords {
    private static final String MONTHS = "stycz\\w*|lut(?:y|ego|ym)|mar(?:zec|ca|cu)|kwie(?:cien|tni[au])|maju?"
            + "|czerw(?:iec|c[au])|lip(?:iec|c[au])|sierp(?:ien|ni[au])|wrze(?:sien|sni[au])|pazdziernik[au]?"
            + "|listopad(?:a|zie)?|grud(?:zien|ni[au])|sty|lut|mar|kwi|cze|lip|sie|wrz|paz|gru|i{1,3}|i?[vx]|[vx]i{1,3}";
    private static final String SUPPLY =
            "wod(?:a|e|y|zie|n[aey]|ociag\\w*|omierz\\w*|kan)?|sciek(?:i|ow)?|kan(?:al|aliz\\w*)?"
                    + "|zuzy\\w+|dostaw[aey]|dostarcz\\w+|odprowadz\\w+|odbior|pobor|zimn\\w+|media|uslug[aei]?|abonament\\w*|licznik\\w*"
                    + "|odczyt\\w*|stanu?|zaopatrzeni[ae]|zbiorowe|dom|domu|mieszkani[ae]|ogrod";
    private static final String PAYING =
            "(?:o|za|w|do|przed|nad|niedo|s)plat[aey]?|o?pl|zapl|platnosc\\w*|przelew\\w*|srodk(?:i|ow)"
                    + "|rachun\\w+|rach|faktur\\w*|fakt?|fv|fa|fvat|fra|nalezn\\w+|zalegl\\w+|zadluzeni[ae]|dlug|biezac\\w+|zaliczk\\w+"
                    + "|prognoz\\w*|rat[aey]?|reszt[aey]|czesc\\w*|calosc|odset\\w+|rozlicz\\w+|wyrownanie|uregulowanie|sald[oa]|kwot[aey]"
                    + "|upomnieni[ae]|wezwani[ae]|korekt[aey]|zwrot|zleceni[ae]|stal[aey]|tytul\\w*|brak\\w*|pozostal\\w+|ostatni\\w*"
                    + "|przychodzacy|krajowy|zewnetrzny|wewnetrzny|natychmiastowy|internetowy|elixir|express|blik|transfer|zl|pln|gr";
    private static final String JOINING =
            "za|na|do|od|z|ze|w|o|po|oraz|plus|wg|dot|dotyczy|zgodnie|nr|numer|okres\\w*|mies(?:iac\\w*|ieczn\\w+)?"
                    + "|mc|m|c|ce|kw|kwartal\\w*|r|rok|roku|dn|dnia|termin\\w*|ul|ulica|al|os|lok|dziekuje\\w*|pozdrawiam"
                    + "|odb|odbiorc[ay]|klient[a]?|kont[oa]|id|ksef";

    /** Those that banks put between slashes, as in a split payment's title. */
    private static final String CODES = "vat|idc|inv|txt|uri|roc|rfb|opf|ti|ref";

    private static final Pattern ANY = Pattern.compile(String.join("|", MONTHS, SUPPLY, PAYING, JOINING, CODES));

    private PlainWords() {}

    static boolean has(String word) {
        return ANY.matcher(Vocabulary.fold(word)).matches();
    }
}
