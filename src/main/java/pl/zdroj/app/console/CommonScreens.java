package pl.zdroj.app.console;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Tone;

/** The pages that belong to no one part of the work. */
public final class CommonScreens {
    private CommonScreens() {}

    public record Login(Optional<Text> word, Tone tone) implements Screen {}

    public record Trouble(Text why, List<Link> ways) implements Screen {}

    /** @param replayed the form that led here */
    public record Confirm(
            ChangeResult outlook,
            String action,
            Map<String, String> replayed,
            boolean needsReason,
            String reason,
            Text button)
            implements Screen {}

    public record Task(Link link, long count, Text text, Tone tone) {}

    public record Home(LocalDate today, List<Task> tasks, List<Text> alarms, List<Text> notes) implements Screen {}

    /** Nothing but tables. */
    public record Tables(Object title, List<Link> tabs, Optional<Text> intro, List<Table> tables) implements Screen {}

    /** @param day what the page is about, if another can be picked */
    public record Desk(
            Object title,
            List<Link> tabs,
            Optional<Field> day,
            List<Fact> tiles,
            List<Text> notes,
            List<Link> links,
            List<Panel> panels,
            List<Table> tables)
            implements Screen {}

    public record PriceList(List<Link> tabs, Cells.Change adding, Table rows) implements Screen {}

    public record Admin(Table users, Table backups) implements Screen {}

    public record Password() implements Screen {}

    /** @param html made from the program's own files */
    public record Guide(String title, String html) implements Screen {}
}
