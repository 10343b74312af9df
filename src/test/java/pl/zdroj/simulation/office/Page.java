package pl.zdroj.simulation.office;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import pl.zdroj.testing.Csv;

/** What a browser shows. */
public record Page(Browser browser, String address, int status, byte[] bytes, Element html) {

    public String body() {
        return new String(bytes, UTF_8);
    }

    public String text() {
        return html.select("main").text();
    }

    public List<String> texts(String selector) {
        return html.select(selector).eachText();
    }

    public boolean has(String selector) {
        return html.selectFirst(selector) != null;
    }

    /** A table's rows, by its headings. */
    public Csv table(String id) {
        List<String> headings =
                html.select("section#" + id + " th").stream().map(Element::text).toList();
        List<Map<String, String>> rows = new ArrayList<>();
        for (Element row : html.select("section#" + id + " tbody tr")) {
            Map<String, String> cells = new LinkedHashMap<>();
            IntStream.range(0, headings.size())
                    .forEach(i -> cells.put(headings.get(i), row.child(i).text()));
            rows.add(cells);
        }
        return new Csv(rows);
    }

    /** Follows the first link that fits the selector. */
    public Page follow(String selector) {
        Broken.unless(has(selector), 0, "%s has no link %s. It says: %s", address, selector, text());
        return browser.open(html.selectFirst(selector).attr("href"));
    }

    /**
     * @param button its value, or else the address that its form goes to
     * @param hidden names and values that tell the form from others with such a button
     */
    public Optional<Form> offered(String button, Object... hidden) {
        return forms().filter(form -> form.isOf(button, hidden)).findFirst();
    }

    public Form form(String button, Object... hidden) {
        return offered(button, hidden)
                .orElseThrow(() -> new Broken(
                        0,
                        "%s has no form %s %s, only %s. It says: %s"
                                .formatted(address, button, List.of(hidden), forms().toList(), text()),
                        null));
    }

    /** A form for each button. */
    public Stream<Form> forms() {
        return html.select("form[method=post]").stream()
                .flatMap(form -> form.select("button").stream().map(button -> new Form(this, form, button)));
    }

    /** The first amount in a text of the English console or the Polish portal. */
    public static BigDecimal amount(String text) {
        Matcher amount = Pattern.compile("[-−]?\\d[\\d\\h,]*[.,]\\d\\d").matcher(text);
        Broken.unless(amount.find(), 0, "There is no amount in: %s", text);
        return new BigDecimal(amount.group().replace('−', '-').replaceAll("[^-\\d]", "")).movePointLeft(2);
    }
}
