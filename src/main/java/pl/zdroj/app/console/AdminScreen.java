package pl.zdroj.app.console;

import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.Template;

@Template("app/admin")
public record AdminScreen(Table users, Table backups) implements Screen {}
