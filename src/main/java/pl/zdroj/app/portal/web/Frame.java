package pl.zdroj.app.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.QRCodeWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pl.zdroj.app.portal.CustomerRequests;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.TerminalAdvice;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.CarryOver;

/**
 * What every template of the portal needs besides its own content. The portal speaks Polish, as the invoices do.
 *
 * @param typed what a form that is shown again had in a field
 */
public record Frame(
        Seller seller,
        boolean entered,
        String path,
        String csrf,
        Optional<CustomerRequests.Answer> said,
        UnaryOperator<String> typed) {
    private static final int QUIET_ZONE = 4;

    /** A QR code as an SVG's path. */
    public record Squares(int side, String path) {}

    public String say(String key, Object... arguments) {
        return Text.of(key, arguments).polish();
    }

    public String text(Object value) {
        return TerminalAdvice.without(Language.POLISH.format(value instanceof Labelled word ? word.label() : value));
    }

    public boolean queries(String meter) {
        return said.filter(answer -> answer.verdict() == CustomerRequests.Verdict.QUERIED)
                        .isPresent()
                && typed.apply("meter").equals(meter);
    }

    /** Marks one showing of a form. */
    public String token() {
        return UUID.randomUUID().toString();
    }

    public String link(String page, String number) {
        return page + "?number=" + URLEncoder.encode(number, UTF_8);
    }

    /** A bar's length in per cent of the longest. */
    public int percent(CarryOver.PastUse past, List<CarryOver.PastUse> all) {
        BigDecimal most = all.stream().map(other -> other.volume().m3()).reduce(BigDecimal.ONE, BigDecimal::max);
        return past.volume()
                .m3()
                .movePointRight(2)
                .divide(most, 0, RoundingMode.HALF_UP)
                .intValue();
    }

    public Squares squares(String content) {
        try {
            BitMatrix modules = new QRCodeWriter()
                    .encode(
                            content,
                            BarcodeFormat.QR_CODE,
                            0,
                            0,
                            Map.of(EncodeHintType.CHARACTER_SET, UTF_8.name(), EncodeHintType.MARGIN, QUIET_ZONE));
            int side = modules.getWidth();
            return new Squares(
                    side,
                    IntStream.range(0, side * side)
                            .filter(i -> modules.get(i % side, i / side))
                            .mapToObj(i -> "M" + i % side + " " + i / side + "h1v1h-1z")
                            .collect(joining()));
        } catch (WriterException e) {
            throw new IllegalArgumentException("Too long for a QR code", e);
        }
    }
}
