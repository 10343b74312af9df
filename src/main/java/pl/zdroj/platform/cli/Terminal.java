package pl.zdroj.platform.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.change.CommandAttempt;
import pl.zdroj.platform.text.Bundle;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Prose;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Money;

/** Where a command talks to its user, and in which language. */
public final class Terminal {
    private static final Pattern CONTROLS = Pattern.compile("[\\p{Cc}&&[^\\n]]");

    private final Writer unguarded;
    public final PrintWriter out;
    public final PrintWriter err;
    public final boolean interactive;
    public final Map<String, String> environment;
    public final Clock clock;

    public @Nullable CommandAttempt attempt;

    private Language language;
    private boolean languageIsFixed;

    /** @param interactive whether a person is watching, so that a line may be redrawn */
    public Terminal(Writer out, Writer err, boolean interactive, Map<String, String> environment, Clock clock) {
        this.unguarded = out;
        this.out = new PrintWriter(out, true);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
        this.environment = environment;
        this.clock = clock;
        // The variables come first because Java ignores a locale that the system has not installed.
        this.language = Language.ofLocale(Stream.of("ZDROJ_LOCALE", "LC_ALL", "LC_MESSAGES", "LANG")
                .map(name -> environment.getOrDefault(name, ""))
                .filter(locale -> !locale.isEmpty())
                .findFirst()
                .orElse(Locale.getDefault().getLanguage()));
    }

    /** The Unix launcher says whether there is a terminal, since some releases of Java always claim one. */
    @SuppressWarnings("SystemConsoleNull")
    public static Terminal ofSystem() {
        Console console = System.console();

        boolean interactive =
                Boolean.parseBoolean(System.getProperty("zdroj.terminal", String.valueOf(console != null)));
        return new Terminal(
                writer(FileDescriptor.out, "sun.stdout.encoding", console),
                writer(FileDescriptor.err, "sun.stderr.encoding", console),
                interactive,
                System.getenv(),
                Clock.systemUTC());
    }

    /**
     * Files and pipes get UTF-8, and a Windows console its own code page.
     *
     * @param property where Java names that, also when only the other stream is redirected
     */
    private static Writer writer(FileDescriptor stream, String property, @Nullable Console console) {
        Charset charset = Optional.ofNullable(System.getProperty(property))
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .or(() -> Optional.ofNullable(console).map(Console::charset))
                .filter(any -> File.separatorChar == '\\')
                .orElse(UTF_8);
        return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
    }

    public Language language() {
        return language;
    }

    /** The job's choice, which yields to the command line's. */
    public void prefer(Language preferred) {
        language = languageIsFixed ? language : preferred;
    }

    public void insistOn(Language chosen) {
        language = chosen;
        languageIsFixed = true;
    }

    public LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), Days.POLAND);
    }

    public String word(String key, Object... arguments) {
        return Bundle.messages(language).format(key, arguments);
    }

    public void say(String key, Object... arguments) {
        line(word(key, arguments));
    }

    public void item(Text text) {
        line("  " + text.in(language));
    }

    public void line(String text) {
        out.println(harmless(text));
    }

    public void complain(Text text) {
        err.println(harmless(text.in(language)));
    }

    public void show(ChangeResult done) {
        line(done.message());
        done.effects().forEach(this::item);
        done.warnings().forEach(this::complain);
    }

    public void show(Prose prose) {
        for (Prose.Section section : prose.sections()) {
            line(section.heading().in(language));
            section.sentences().forEach(this::item);
            line("");
        }
    }

    /** Columns as wide as their cells, with amounts set to the right. */
    public void table(List<List<Object>> rows) {
        Map<Integer, Integer> widths = new HashMap<>();
        Set<Integer> figures = new HashSet<>();
        for (List<Object> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widths.merge(i, language.format(row.get(i)).length(), Math::max);
                if (row.get(i) instanceof Number || row.get(i) instanceof Money) {
                    figures.add(i);
                }
            }
        }
        for (List<Object> row : rows) {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                String cell = language.format(row.get(i));
                int width = widths.getOrDefault(i, 0);
                text.append("  ")
                        .append(
                                figures.contains(i)
                                        ? StringUtils.leftPad(cell, width)
                                        : StringUtils.rightPad(cell, width));
            }
            line(text.toString().stripTrailing());
        }
    }

    /** A file's name may hold the characters that give a terminal orders. */
    private static String harmless(String text) {
        return CONTROLS.matcher(text).replaceAll("?");
    }

    public void line(Text text) {
        line(text.in(language));
    }

    /** What the command has logged last. */
    public AuditLog.Act act() {
        return requireNonNull(attempt).act().orElseThrow();
    }

    /** The system's user, now. */
    public ChangeAuthor author(String why) {
        return new ChangeAuthor(System.getProperty("user.name"), clock.instant(), why);
    }

    /** Standard output for data, on which a failed write is an error rather than a file cut short. */
    public Writer data() {
        return unguarded;
    }

    /** A path as it would be typed in a command. */
    public static String typed(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }
}
