package pl.zdroj.app.console;

import java.util.List;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;

@Template("app/trouble")
public record TroubleScreen(Text why, List<Link> ways) implements Screen {}
