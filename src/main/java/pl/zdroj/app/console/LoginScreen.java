package pl.zdroj.app.console;

import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;
import pl.zdroj.platform.web.Tone;

@Template("app/login")
public record LoginScreen(Optional<Text> word, Tone tone) implements Screen {}
