package pl.zdroj.platform.text;

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;

/** What people call things, where files and commands have codes. */
public final class Words {

    private static final Set<String> KEYS = Bundle.messages(Language.ENGLISH).keys();

    private Words() {}

    /** @throws IllegalArgumentException if there is no such label among the messages */
    public static Text label(String name) {
        return known(name).orElseThrow(() -> Bundle.missing("label." + name));
    }

    /** A column of a user's file, which may be one of their own. One with no label is called as files call it. */
    public static Text heading(String column) {
        return known(column).orElseGet(() -> {
            Text spelt = Spelling.column(column);
            return new Text(capitalised(spelt.polish()), capitalised(spelt.english()));
        });
    }

    private static String capitalised(String column) {
        return StringUtils.capitalize(column.replace('_', ' '));
    }

    private static Optional<Text> known(String name) {
        return message("label." + name).or(() -> message("column." + name));
    }

    /** A value of one of the columns that take keywords. */
    public static Text choice(String column, String code) {
        return message("choice." + column + "." + code)
                .or(() -> message(column + "." + code))
                .orElseGet(() -> Spelling.word(code));
    }

    /** What the log of acts calls one. */
    public static Text act(String what) {
        String key = what.replace(' ', '_');
        return message("act." + key)
                .or(() -> message("action." + key))
                .or(() -> message("entry." + key))
                .or(() ->
                        message("input_kind." + key.replaceFirst("^edit_", "")).map(kind -> Text.of("act.edit", kind)))
                .orElseGet(() -> Text.plain(what));
    }

    /** An act that asks for no reason is logged with a code in its place. */
    public static String reason(String logged) {
        return logged.matches("console|restart|UPO|-|--accept") || KEYS.contains("action." + logged) ? "" : logged;
    }

    /** What a tariff group asks of an account, such as its class. */
    public static Text criterion(String fact, Collection<String> values) {
        return Text.of(
                "place.file",
                heading(fact),
                Text.join(
                        " / ", values.stream().map(value -> choice(fact, value)).toList()));
    }

    public static Optional<Text> message(String key) {
        return KEYS.contains(key) ? Optional.of(Text.of(key)) : Optional.empty();
    }
}
