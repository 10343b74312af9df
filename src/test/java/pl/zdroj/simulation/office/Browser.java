package pl.zdroj.simulation.office;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;
import org.jsoup.Jsoup;
import pl.zdroj.testing.Disk;

/** One person's browser, with its cookies. It runs no script. */
public final class Browser {
    private final CookieManager cookies = new CookieManager();
    private final Installation installation;
    private final Supplier<String> site;

    Browser(Installation installation, Supplier<String> site) {
        this.installation = installation;
        this.site = site;
    }

    /** @param query names and values */
    public Page open(String address, Object... query) {
        String encoded = encoded(IntStream.range(0, query.length / 2)
                .mapToObj(i -> Map.entry(query[2 * i].toString(), query[2 * i + 1].toString()))
                .toList());
        return exchange(address + (encoded.isEmpty() ? "" : "?" + encoded), request -> request);
    }

    Page send(Form form) {
        if (form.uploads().isEmpty()) {
            return post(
                    form.action(),
                    "application/x-www-form-urlencoded",
                    encoded(form.fields()).getBytes(UTF_8));
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        BiConsumer<String, byte[]> part = (name, content) -> {
            body.writeBytes(("--part\r\nContent-Disposition: form-data; name=" + name + "\r\n\r\n").getBytes(UTF_8));
            body.writeBytes(content);
            body.writeBytes("\r\n".getBytes(UTF_8));
        };
        form.fields()
                .forEach(field -> part.accept(field.getKey(), field.getValue().getBytes(UTF_8)));
        form.uploads().forEach((field, file) -> part.accept(field + "; filename=" + file.name(), file.content()));
        body.writeBytes("--part--\r\n".getBytes(UTF_8));
        return post(form.action(), "multipart/form-data; boundary=part", body.toByteArray());
    }

    /** Also for what a page's script would send. */
    public Page post(String address, String type, byte[] body, String... headers) {
        installation.noteChange();
        return exchange(
                address,
                request -> request.headers(ArrayUtils.addAll(headers, "Content-Type", type))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
    }

    private static String encoded(List<Map.Entry<String, String>> fields) {
        return fields.stream()
                .map(field ->
                        URLEncoder.encode(field.getKey(), UTF_8) + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
    }

    private Page exchange(String address, UnaryOperator<HttpRequest.Builder> method) {
        URI uri = URI.create(site.get()).resolve(address);
        HttpResponse<byte[]> response = Disk.unchecked(() -> {
            HttpRequest.Builder request = HttpRequest.newBuilder(uri).header("Accept-Language", "en");
            cookies.get(uri, Map.of()).getOrDefault("Cookie", List.of()).forEach(one -> request.header("Cookie", one));
            HttpResponse<byte[]> answer = Installation.HTTP
                    .sendAsync(method.apply(request).build(), HttpResponse.BodyHandlers.ofByteArray())
                    .join();
            cookies.put(uri, answer.headers().map());
            return answer;
        });
        Optional<String> next = response.headers().firstValue("Location");
        if (next.isPresent()) {
            return open(next.get());
        }
        boolean html = response.headers().firstValue("Content-Type").orElse("").contains("html");
        Page page = new Page(
                this,
                address,
                response.statusCode(),
                response.body(),
                Jsoup.parse(html ? new String(response.body(), UTF_8) : ""));
        Broken.unless(page.status() != 500, 0, "%s fails: %s", address, page.text());
        page.forms().forEach(form -> Reach.offered(form.toString()));
        return page;
    }
}
