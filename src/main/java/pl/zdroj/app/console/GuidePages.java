package pl.zdroj.app.console;

import java.util.Base64;
import java.util.List;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.commonmark.renderer.text.TextContentRenderer;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.PageRequest;

/** The Polish guide for clerks and accountants, which the build copies from docs/pl. */
@Controller
class GuidePages {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());

    @GetMapping("/guide")
    ResponseEntity<?> guide(PageRequest request) {
        String name = request.has("page") ? request.text("page") : "README";
        String file = "/guide/" + name + ".md";
        if (!name.matches("README|[a-z-]+") || GuidePages.class.getResource(file) == null) {
            return request.show(new TroubleScreen(Text.of("console.no_page"), List.of()), HttpStatus.NOT_FOUND);
        }
        Node page = Parser.builder().extensions(TABLES).build().parse(Resources.text(file));
        Node title = page.getFirstChild();
        title.unlink();
        page.accept(new ConsoleAddresses());
        return request.show(new GuideScreen(
                TextContentRenderer.builder().build().render(title).strip(),
                HtmlRenderer.builder()
                        .extensions(TABLES)
                        .escapeHtml(true)
                        .build()
                        .render(page)));
    }

    /** Turns the names of files into what a browser can follow. */
    private static final class ConsoleAddresses extends AbstractVisitor {
        @Override
        public void visit(Image picture) {
            picture.setDestination("data:image/png;base64,"
                    + Base64.getEncoder().encodeToString(Resources.bytes("/guide/" + picture.getDestination())));
        }

        @Override
        public void visit(Link link) {
            if (link.getDestination().startsWith("../")) {
                // The English manual is not in the console, so its page is named instead.
                link.insertBefore(link.getFirstChild());
                link.insertBefore(new org.commonmark.node.Text(
                        " (docs" + link.getDestination().replaceAll("^\\.\\.|#.*", "") + ")"));
                link.unlink();
            } else {
                link.setDestination("/guide?page=" + link.getDestination().replace(".md", ""));
            }
        }
    }
}
