package pl.zdroj.receivables.matching;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.platform.table.Numbers;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Seam;
import pl.zdroj.receivables.matching.Mention.Standing;

/** Finds numbers in what people type as a transfer's title. */
public final class Titles {
    /** A title has room for 140 characters, of which trimming may have taken a few. */
    private static final int FULL = 137;

    private static final Pattern KSEF_NUMBER = ksefForm("20[0-9]{6}");
    private static final Pattern COLLECTIVE = ksefForm("IZ20[0-9]{4}");
    private static final Pattern SPLIT_VAT = Pattern.compile("/VAT/([0-9]{1,10}(?:[.,][0-9]{1,2})?)/");

    /** A split payment has room for 35 characters of invoices' numbers. */
    private static final Pattern FULL_FIELD = Pattern.compile("/INV/(?:(?!/TXT/).){35}(?=/TXT/|$)");

    private static final Pattern BANK_ACCOUNT = Pattern.compile("(?<![0-9])[0-9]{2}(?:[ -]?[0-9]{4}){6}(?![0-9])");

    /** A bank account's number, or as much of it as somebody has typed. */
    private static final Pattern GROUPS = Pattern.compile("(?<![0-9])[0-9]{2,3}(?: [0-9]{4}){3,6}(?![0-9])");

    /** A line's break between digits, unless a quantity or a date begins the next line. */
    private static final Pattern SPLIT_NUMBER = Pattern.compile(
            "(?iu)" + Seam.MARK + "(?![0-9,]{1,12}" + Surroundings.UNIT + "|[0-9]{2}\\.[0-9]{2}\\.20[0-9]{2})");

    private static final Pattern WORD = Pattern.compile("[^\\s,;:()+&]+");
    private static final Pattern ANNOUNCED = Pattern.compile(
            "(?iu)\\b(?:odbiorc\\p{L}*|odb\\.?|klient\\p{L}*|kontrahent\\p{L}*|kont[oa]|p[łl]atnik\\p{L}*|nabywc\\p{L}*|id)"
                    + "(?:\\W+(?:nr|numery?)\\b)?[\\s:.#]{1,4}([^\\s,;:()+&]++)");

    /** The rest of a number such as 1 001. */
    private static final Pattern THOUSANDS =
            Pattern.compile("(?iu)[1-9][0-9]{0,2} [0-9]{3}(?![0-9]|[.,][0-9]|" + Surroundings.UNIT + ")");

    /** A word with a digit that is too long for a house number, and is neither a year nor a postcode. */
    private static final Pattern DISTINCTIVE =
            Pattern.compile("(?!(?:19|20)[0-9]{2}$|[0-9]{2}-[0-9]{3}$)(?=.*[0-9]).{4,}");

    private static final Pattern OTHERS_BEFORE = Pattern.compile(
            "(?iu)(?:[0-9] ?/ |[0-9],|\\b(?:sygn\\p{L}*|akt|g?kmp?|kms|spraw\\p{L}+"
                    + "|decyzj\\p{L}+|nip|pesel|regon|tel|polis\\p{L}+|dz|dzia[łl]k\\p{L}+|kwota)[\\s.:]*(?:nr[\\s.]*)?[0-9 ]*)$");
    private static final Pattern OTHERS_AFTER =
            Pattern.compile("(?iu),[0-9]{2}(?![0-9])| ?/ ?[0-9]|(?: [0-9]{4}){2}|" + Surroundings.UNIT);
    private static final Pattern ID_ITEM = Surroundings.item("", "");

    private final List<SeriesInTitles> series;

    /**
     * @param announced the ids that follow a word such as "odbiorca"
     * @param bare the words that could be an account's id, and as well any other number
     */
    record Read(List<Mention> documents, List<Mention> announced, List<Mention> bare) {}

    /** @param names each series of numbers, with {@code {n}} for its counter */
    public Titles(List<String> names) {
        series = names.stream().map(SeriesInTitles::new).toList();
    }

    /** Every number that the text may mean, whole or not. */
    public List<String> documents(String text) {
        return read(text).documents().stream()
                .flatMap(mention -> mention.spellings().stream())
                .distinct()
                .toList();
    }

    Read read(String title) {
        boolean full = isFull(title);
        List<Read> readings =
                Seam.readings(title).stream().map(text -> read(text, full)).toList();
        Standing half = SPLIT_NUMBER.matcher(title).find() ? Standing.CUT : Standing.WHOLE;
        return new Read(
                merged(readings, Read::documents, half),
                merged(readings, Read::announced, half),
                merged(readings, Read::bare, half));
    }

    /** Whether the bank may have cut its end off. */
    static boolean isFull(String title) {
        return title.replace(Seam.MARK, "").length() >= FULL;
    }

    /** What is a number only if a space stood where the bank broke the line may be the half of one. */
    private static List<Mention> merged(List<Read> readings, Function<Read, List<Mention>> kind, Standing ofHalf) {
        List<Mention> unbroken = kind.apply(readings.get(0));
        Stream<Mention> halves = kind.apply(readings.get(readings.size() - 1)).stream()
                .filter(half ->
                        unbroken.stream().noneMatch(whole -> whole.spellings().equals(half.spellings())))
                .filter(half -> half.standing() != Standing.LISTED)
                .map(half -> half.standing() == Standing.WHOLE ? half.as(ofHalf) : half);
        return Stream.concat(unbroken.stream(), halves).distinct().toList();
    }

    private Read read(String text, boolean full) {
        List<Mention> documents = new ArrayList<>();
        Matcher field = FULL_FIELD.matcher(text);
        int endOfFullField = field.find() ? field.end() : -1;
        StringBuilder rest = new StringBuilder(text);
        for (SeriesInTitles one : series) {
            for (SeriesInTitles.Place place : one.in(text)) {
                boolean cut = one.endsInCounter()
                        && ((full && place.end() == text.length()) || place.end() == endOfFullField);
                documents.addAll(cut ? withLastCut(place.mentions(), n -> one.spellings(n + "0")) : place.mentions());
                rest.replace(place.start(), place.end(), ";".repeat(place.end() - place.start()));
            }
        }
        String words = GROUPS.matcher(rest).replaceAll(";");
        return new Read(documents, announced(words, full), bare(words, full, words.equals(text)));
    }

    private static List<Mention> withLastCut(List<Mention> mentions, Function<String, List<String>> longer) {
        List<Mention> cut = new ArrayList<>(mentions);
        Mention last = cut.get(cut.size() - 1);
        if (last.standing() != Standing.PART) {
            cut.set(
                    cut.size() - 1,
                    new Mention(last.typed(), last.spellings(), Standing.CUT, longer.apply(last.typed())));
        }
        return cut;
    }

    private static List<Mention> announced(String text, boolean full) {
        List<Mention> ids = new ArrayList<>();
        for (MatchResult found : ANNOUNCED.matcher(text).results().toList()) {
            String id = StringUtils.stripEnd(found.group(1), "./-");
            Matcher thousands = THOUSANDS.matcher(text).region(found.start(1), text.length());
            if (thousands.lookingAt()) {
                ids.add(id(StringUtils.deleteWhitespace(thousands.group()), Standing.WHOLE));
                ids.add(id(id, Standing.CUT));
                continue;
            }
            // An id such as A-17 may be followed by more of its kind.
            String letters = id.replaceFirst("[0-9]+$", "");
            Surroundings.Following following = Surroundings.listed(
                    text,
                    found.end(),
                    id.substring(letters.length()),
                    letters.isEmpty() ? ID_ITEM : Surroundings.item("(?:" + Pattern.quote(letters) + ")?", ""),
                    digits -> List.of(letters + digits));
            List<Mention> listed = new ArrayList<>(List.of(id(id, Standing.WHOLE)));
            listed.addAll(following.items());
            ids.addAll(full && following.end() == text.length() ? withLastCut(listed, Titles::longerIds) : listed);
        }
        return ids;
    }

    /** The whole title, or any word that is unlike a house number. */
    private static List<Mention> bare(String text, boolean full, boolean untouched) {
        List<MatchResult> words = WORD.matcher(text).results().toList();
        List<Mention> ids = new ArrayList<>();
        for (MatchResult word : words) {
            String id = StringUtils.stripEnd(word.group(), ".");
            if ((words.size() == 1 && untouched) || DISTINCTIVE.matcher(id).matches()) {
                boolean part = (full && word.end() == text.length())
                        || OTHERS_BEFORE.matcher(text).region(0, word.start()).find()
                        || OTHERS_AFTER
                                .matcher(text)
                                .region(word.end(), text.length())
                                .lookingAt();
                ids.add(id(id, part ? Standing.PART : Standing.WHOLE));
            }
        }
        return ids;
    }

    private static Mention id(String id, Standing standing) {
        return new Mention(id, List.of(id), standing);
    }

    private static List<String> longerIds(String id) {
        return IntStream.range(0, 10).mapToObj(digit -> id + digit).toList();
    }

    /** Those with right check digits. */
    static List<String> bankAccounts(String title) {
        return BANK_ACCOUNT
                .matcher(Seam.readings(title).get(0))
                .results()
                .flatMap(found -> BankAccount.parse(found.group()).stream())
                .map(BankAccount::digits)
                .toList();
    }

    public static List<String> ksefNumbers(String title) {
        return hyphenated(KSEF_NUMBER, title);
    }

    /** KSeF's identifiers for one payment of several invoices. */
    static List<String> collectiveIdentifiers(String title) {
        return hyphenated(COLLECTIVE, title);
    }

    /** It is tried at every place, since with no hyphens nothing parts it from the digits before it. */
    private static Pattern ksefForm(String second) {
        return Pattern.compile("(?=([0-9]{10})-?(" + second + ")-?([0-9A-F]{12})-?([0-9A-F]{2}))");
    }

    private static List<String> hyphenated(Pattern form, String title) {
        Matcher found = form.matcher(unbroken(title));
        List<String> numbers = new ArrayList<>();
        while (found.find()) {
            numbers.add(String.join("-", found.group(1), found.group(2), found.group(3), found.group(4)));
        }
        return numbers;
    }

    /** The VAT that a split payment's title gives. */
    public static Optional<Money> splitVat(String title) {
        return SPLIT_VAT
                .matcher(unbroken(title))
                .results()
                .findFirst()
                .flatMap(vat -> Numbers.parse(vat.group(1)))
                .flatMap(Money::exactly);
    }

    private static String unbroken(String title) {
        return StringUtils.deleteWhitespace(title).replace(Seam.MARK, "").toUpperCase(Locale.ROOT);
    }
}
