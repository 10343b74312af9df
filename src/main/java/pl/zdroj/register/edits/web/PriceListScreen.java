package pl.zdroj.register.edits.web;

import java.util.List;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;

@Template("register/priceList")
public record PriceListScreen(List<Link> tabs, Cells.Change adding, Table rows) implements Screen {}
