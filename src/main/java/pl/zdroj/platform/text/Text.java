package pl.zdroj.platform.text;

import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.zdroj.platform.values.StoredAs;

/** A message in both languages, so that whoever reads it later can choose. */
@StoredAs("polish english")
public record Text(String polish, String english) {
    public static Text of(String key, Object... arguments) {
        return new Text(
                Bundle.messages(Language.POLISH).format(key, arguments),
                Bundle.messages(Language.ENGLISH).format(key, arguments));
    }

    /** A value that needs no translation, beyond the way numbers and dates are written. */
    public static Text plain(Object value) {
        return new Text(Language.POLISH.format(value), Language.ENGLISH.format(value));
    }

    public static Text join(String separator, Collection<Text> parts) {
        return new Text(
                parts.stream().map(Text::polish).collect(Collectors.joining(separator)),
                parts.stream().map(Text::english).collect(Collectors.joining(separator)));
    }

    /** The first few items, and how many more there are. */
    public static Text firstOf(Collection<?> items, int limit) {
        List<?> first = items.stream().limit(limit).toList();
        return items.size() > limit ? of("list.more", first, items.size() - limit) : plain(first);
    }

    /** Whether it was made from this message, with any arguments. A text that has been stored does not keep its key. */
    public boolean isOf(String key) {
        String anyArguments = Stream.of(
                        Bundle.messages(Language.POLISH).pattern(key).split("\\{\\d}", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*"));
        return Pattern.compile(anyArguments, Pattern.DOTALL).matcher(polish).matches();
    }

    public String in(Language language) {
        return language == Language.POLISH ? polish : english;
    }
}
