package pl.zdroj.delivery.ksef.client;

import static java.util.Objects.requireNonNull;

import java.net.http.HttpRequest;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.platform.values.Money;
import tools.jackson.databind.JsonNode;

/** Asks KSeF which invoices a collective identifier stands for. The call is that of API 2.7.1, the first that production had. */
public final class CollectiveIdentifiers {
    private static final int PAGE_SIZE = 500;

    /** An identifier has 500 invoices at most, or 5,000 where the Ministry has raised that. */
    private static final int MOST_PAGES = 500;

    private final KsefHttp http;
    private final AccessTokens access;

    /** @param amount what the buyer pays for it, if they have said so in złoty */
    public record Invoice(String ksefNumber, @Nullable Money amount) {}

    public CollectiveIdentifiers(KsefSettings settings, String nip, Map<String, String> environment, Clock clock) {
        http = new KsefHttp(settings);
        access = new AccessTokens(
                http, new MinistryKeys(http, clock), requireNonNull(settings.login()), nip, environment, clock);
    }

    /** @throws KsefFailure unless the whole list has come */
    public List<Invoice> invoicesOf(String identifier) {
        List<Invoice> invoices = new ArrayList<>();
        String continuation = "";
        for (int pages = 0; pages < MOST_PAGES; pages++) {
            HttpRequest.Builder request = http.post(
                    "/collective-identifiers/invoices?pageSize=" + PAGE_SIZE,
                    Map.of("collectiveIdentifierNumbers", List.of(identifier)));
            JsonNode page = access.call(
                    continuation.isEmpty() ? request : request.header("x-continuation-token", continuation),
                    http::json);
            page.path("invoices").forEach(invoice -> invoices.add(invoice(invoice)));
            continuation = page.path("continuationToken").stringValue("");
            if (continuation.isEmpty()) {
                return invoices;
            }
        }
        throw new KsefFailure(Text.of("ksef.odd_reply", "continuationToken"));
    }

    private static Invoice invoice(JsonNode invoice) {
        String number = invoice.path("ksefNumber").stringValue("");
        if (!KsefNumber.FORM.matcher(number).matches()) {
            throw new KsefFailure(Text.of("ksef.odd_reply", "ksefNumber"));
        }
        JsonNode amount = invoice.at("/payment/amount");
        boolean given = amount.isNumber()
                && invoice.at("/payment/currency").stringValue("").equals("PLN");
        return new Invoice(number, given ? Money.exactly(amount.decimalValue()).orElse(null) : null);
    }
}
