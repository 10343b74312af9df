package pl.zdroj.runs.preview.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;

/** @param button none if there is nothing to carry out */
@Template("runs/preview")
public record PreviewScreen(
        String id,
        Text title,
        List<Fact> tiles,
        List<Text> notes,
        Optional<Money> wildTotal,
        Optional<Text> button,
        List<Link> links,
        List<Table> tables)
        implements Screen {}
