package pl.zdroj.register.edits.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Template;

/**
 * A form for a row of the register, or for one of the everyday changes.
 *
 * @param previewed whether it leads to a preview, and not straight to the change
 */
@Template("register/rowForm")
public record RowScreen(
        Text title, Optional<Text> intro, Form form, List<Field.Section> sections, boolean previewed, String back)
        implements Screen {}
