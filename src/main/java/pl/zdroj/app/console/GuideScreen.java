package pl.zdroj.app.console;

import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;

/** @param html made from the program's own files */
@Template("app/guide")
public record GuideScreen(String title, String html) implements Screen {}
