package pl.zdroj.platform.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.MethodParameter;
import org.springframework.web.context.request.NativeWebRequest;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.Money;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.testing.Figures;

class FormsTest {
    record Payout(
            String account,
            Money amount,
            @Nullable LocalDate paidOn,
            @Nullable String document,
            Delivery channel,
            boolean again,
            Pasted list) {}

    interface Page {
        void pay(Payout form);
    }

    private static Object bind(Map<String, String> fields) throws NoSuchMethodException {
        InvocationHandler parameters = (proxy, method, arguments) ->
                method.getName().equals("getParameter") ? fields.get(arguments[0]) : fields;
        NativeWebRequest request = (NativeWebRequest) Proxy.newProxyInstance(
                FormsTest.class.getClassLoader(), new Class<?>[] {NativeWebRequest.class}, parameters);
        return new Forms()
                .resolveArgument(
                        new MethodParameter(Page.class.getMethod("pay", Payout.class), 0), null, request, null);
    }

    @Test
    void fieldsAreReadAsPolesTypeThem() throws NoSuchMethodException {
        assertThat(bind(Map.of(
                        "account",
                        " 001 ",
                        "amount",
                        "1 234,50",
                        "paid_on",
                        "02.03.2026",
                        "document",
                        "FV/1",
                        "channel",
                        "paper",
                        "again",
                        "on",
                        "list",
                        "a\nb ")))
                .isEqualTo(new Payout(
                        "001",
                        Figures.zloty("1234.50"),
                        LocalDate.of(2026, 3, 2),
                        "FV/1",
                        Delivery.PAPER,
                        true,
                        new Pasted("a\nb ")));
    }

    @Test
    void whatIsOptionalMayBeEmptyOrAbsent() throws NoSuchMethodException {
        assertThat(bind(Map.of("amount", "5", "paid_on", " ", "channel", "email")))
                .isEqualTo(new Payout("", Figures.zloty("5"), null, null, Delivery.EMAIL, false, new Pasted("")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "five"})
    void aMistakeIsRefusedUnderItsFieldsLabel(String amount) {
        assertThatThrownBy(() -> bind(Map.of("amount", amount, "channel", "paper")))
                .isInstanceOfSatisfying(
                        Refusal.class,
                        refusal -> assertThat(refusal.reasons().get(0).polish())
                                .startsWith(Words.label("amount").polish() + ": "));
    }
}
