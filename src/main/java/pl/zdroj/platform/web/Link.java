package pl.zdroj.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.net.URLEncoder;
import java.util.stream.IntStream;
import pl.zdroj.platform.text.Text;

public record Link(String href, Object text) implements TableCell {

    /** @param query names and values in turn; a name with no value is left out */
    public static String to(String path, Object... query) {
        String pairs = IntStream.range(0, query.length / 2)
                .filter(i -> !query[2 * i + 1].toString().isEmpty())
                .mapToObj(i -> URLEncoder.encode(query[2 * i].toString(), UTF_8) + "="
                        + URLEncoder.encode(query[2 * i + 1].toString(), UTF_8))
                .collect(joining("&"));
        return pairs.isEmpty() ? path : path + "?" + pairs;
    }

    public static Link account(String id) {
        return new Link(to("/accounts/one", "id", id), id);
    }

    public static Link hold(String account) {
        return new Link(to("/holds/one", "id", account), Text.of("console.remedy"));
    }

    public static Link document(String number) {
        return new Link(to("/accounts/working", "number", number), number);
    }

    public static Link pdf(String number) {
        return new Link(to("/view/pdf", "number", number), "PDF");
    }

    public Link saying(String key, Object... arguments) {
        return new Link(href, Text.of(key, arguments));
    }

    @Override
    public Object plain(View view) {
        return Cells.any(text).plain(view);
    }
}
