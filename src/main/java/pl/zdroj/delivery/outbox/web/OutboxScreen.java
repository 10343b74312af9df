package pl.zdroj.delivery.outbox.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;

@Template("delivery/outbox")
public record OutboxScreen(Optional<Text> deadline, List<Link> lists, List<Table> tables) implements Screen {}
