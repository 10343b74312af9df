package pl.zdroj.platform.text;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.util.Map;

/** The pages in src/main/jte, which are compiled with the code. */
public final class Templates {
    private static final TemplateEngine ENGINE =
            TemplateEngine.createPrecompiled(null, ContentType.Html, null, "pl.zdroj.templates");

    private Templates() {}

    public static String html(String template, Map<String, Object> parameters) {
        StringOutput html = new StringOutput();
        ENGINE.render(template + ".jte", parameters, html);
        return html.toString();
    }
}
