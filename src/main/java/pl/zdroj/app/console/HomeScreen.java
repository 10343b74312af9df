package pl.zdroj.app.console;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;

@Template("app/home")
public record HomeScreen(LocalDate today, List<ToDo> tasks, List<Text> alarms, List<Text> notes) implements Screen {}
