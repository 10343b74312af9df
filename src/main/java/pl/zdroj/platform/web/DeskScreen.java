package pl.zdroj.platform.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;

/** @param day what the page is about, if another can be picked */
@Template("platform/desk")
public record DeskScreen(
        Object title,
        List<Link> tabs,
        Optional<Field> day,
        List<Fact> tiles,
        List<Text> notes,
        List<Link> links,
        List<Panel> panels,
        List<Table> tables)
        implements Screen {}
