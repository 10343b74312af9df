package pl.zdroj.register.readings.web;

import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;

@Template("register/reader")
public record ReaderScreen() implements Screen {}
