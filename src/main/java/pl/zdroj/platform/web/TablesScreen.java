package pl.zdroj.platform.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;

/** Nothing but tables. */
@Template("platform/tables")
public record TablesScreen(Object title, List<Link> tabs, Optional<Text> intro, List<Table> tables) implements Screen {}
