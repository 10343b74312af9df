package pl.zdroj.testing;

import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** A page, looked at by its elements and their roles. */
public record Html(Document document) {
    public static Html of(HttpResponse<String> response) {
        return of(response.body());
    }

    public static Html of(String page) {
        return new Html(Jsoup.parse(page));
    }

    /** What a person reads. Markup that was not escaped is missing from it. */
    public String text() {
        return document.text();
    }

    /** What the page says went wrong, or nothing. */
    public String alert() {
        return document.select("[role=alert]").text();
    }

    /** What the page says was done, or nothing. */
    public String status() {
        return document.select("[role=status]").text();
    }

    public List<String> links() {
        return document.select("a[href]").eachAttr("href");
    }

    /** Where its forms post to. */
    public List<String> forms() {
        return document.select("form[method=post]").eachAttr("action");
    }

    public boolean has(String selector) {
        return document.selectFirst(selector) != null;
    }
}
