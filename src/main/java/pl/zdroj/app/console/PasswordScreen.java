package pl.zdroj.app.console;

import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;

@Template("app/password")
public record PasswordScreen() implements Screen {}
