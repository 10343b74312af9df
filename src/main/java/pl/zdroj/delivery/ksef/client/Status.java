package pl.zdroj.delivery.ksef.client;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import pl.zdroj.platform.table.Cell;
import pl.zdroj.platform.text.Text;
import tools.jackson.databind.JsonNode;

/** KSeF's verdict on a login, a session or an invoice. The same code means different things for each. */
public record Status(int code, String words) {
    private static final int SUCCESS = 200;

    static Status of(JsonNode parent) {
        JsonNode status = parent.path("status");
        if (!status.path("code").isInt()) {
            throw new KsefFailure(Text.of("ksef.odd_reply", "status"));
        }
        String words = Stream.concat(
                        Stream.of(status.path("description")),
                        status.path("details").valueStream())
                .map(part -> part.asString(""))
                .collect(joining(": "));
        return new Status(status.path("code").asInt(), Cell.clean(words));
    }

    public boolean isPending() {
        return code < SUCCESS;
    }

    public boolean isSuccess() {
        return code == SUCCESS;
    }
}
