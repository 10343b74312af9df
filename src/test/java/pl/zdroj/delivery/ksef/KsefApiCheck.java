package pl.zdroj.delivery.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.values.KsefNumber;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Identity;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The same scenarios, with every request and reply held against the Ministry's description of the API. */
class KsefApiCheck extends KsefTest {
    private static final JsonNode API = Json.tree(Disk.text(Path.of("../shared/ksef/open-api-2.7.0.json")));
    private static final SchemaRegistry SCHEMAS = SchemaRegistry.withDefaultDialect(Dialects.getOpenApi30());

    @AfterEach
    void everyExchangeFitsTheDescription() {
        // Storage is another service, and the description predates the login's second path.
        ksef.exchanges.stream()
                .filter(exchange -> !exchange.call().matches(".*(storage|rev2).*")
                        && exchange.status() != 404
                        && exchange.status() < 500)
                .forEach(exchange -> {
                    String[] call = exchange.call().split(" ");
                    JsonNode operation = API.path("paths").properties().stream()
                            .filter(path ->
                                    path.getKey().replaceAll("\\{\\w+}", "{}").equals(call[1]))
                            .findFirst()
                            .orElseThrow()
                            .getValue()
                            .required(call[0].toLowerCase(Locale.ROOT));
                    assertFits(operation.path("requestBody"), exchange.request());
                    assertFits(
                            operation.path("responses").required(Integer.toString(exchange.status())),
                            exchange.reply());
                });
    }

    private static void assertFits(JsonNode described, String body) {
        JsonNode content = described.path("content");
        assertThat(body.isEmpty()).as(body).isEqualTo(content.isEmpty());
        if (!body.isEmpty() && !content.has("application/xml")) {
            JsonNode schema = content.required(
                            content.has("application/json") ? "application/json" : "application/problem+json")
                    .path("schema");
            JsonNode whole = ((ObjectNode) schema.deepCopy()).set("components", API.path("components"));
            assertThat(SCHEMAS.getSchema(whole).validate(Json.tree(body)))
                    .as(body)
                    .isEmpty();
        }
    }

    @Test
    void theCheckItselfCanFail() {
        assertThatThrownBy(() -> assertFits(API.at("/paths/~1sessions~1batch/post/requestBody"), "{\"formCode\": {}}"))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void theMinistrysOwnKsefNumbersAreSound() {
        assertThat(KsefNumber.FORM
                        .matcher(Disk.text(Path.of("../shared/ksef/upo/example-upo-sesja.xml")))
                        .results()
                        .map(MatchResult::group))
                .hasSize(2)
                .allMatch(KsefNumber::isSound)
                .noneMatch(number -> KsefNumber.isSound(number.replace("2025", "2026")));
    }

    @ParameterizedTest
    @CsvSource({"'', seal.p12", "-legacy, seal.p12", "'', seal.crt|key: seal.key"})
    void filesFromOpenSslOpenWithAPolishPassword(String cipher, String certificate) throws Exception {
        utility.write("secret", Identity.PASSWORD, Identity.PASSWORD);
        openSsl(
                "req -x509 -newkey rsa:2048 -keyout seal.key -out seal.crt -subj /CN=seal -addext keyUsage=digitalSignature -passout file:secret");
        openSsl("pkcs12 -export -in seal.crt -inkey seal.key -passin file:secret -passout file:secret -out seal.p12 "
                + cipher);
        utility.write("secret", Identity.PASSWORD)
                .replace(
                        "job.yaml",
                        "token_env: KSEF_TOKEN",
                        "password_file: secret\n  certificate: " + certificate.replace("|", "\n  "));
        assertThat(utility.command("send").succeeded().out()).contains("KSeF 3.");
    }

    private void openSsl(String arguments) throws Exception {
        assertThat(new ProcessBuilder(("openssl " + arguments).split(" "))
                        .directory(utility.folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
    }
}
