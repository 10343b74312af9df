package pl.zdroj.app.console;

import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Tone;

public record ToDo(Link link, long count, Text text, Tone tone) {}
