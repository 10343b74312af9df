package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;

import java.time.LocalDate;
import java.util.List;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.BankAccount;
import pl.zdroj.platform.values.Money;

/** What to pay, by when and where, with the code that banking apps scan. */
public record PaymentPanel(Seller seller, BankAccount account, Money amount, LocalDate due, TransferTitle title) {
    private static final float HEIGHT = 80;
    private static final float INSET = 14;
    private static final float MIDDLE = Pen.LEFT + 176;

    public Block block() {
        return new Block(HEIGHT, (pen, top) -> {
            pen.panel(Pen.LEFT, top, Pen.WIDTH, HEIGHT, Style.MIST);
            pen.text(say(amount.signum() < 0 ? "pay.credit" : "pay.amount"), Pen.LEFT + INSET, top + 11, Style.LABEL);
            String figure = say("zloty", amount.abs());
            pen.text(
                    figure,
                    Pen.LEFT + INSET,
                    top + 22,
                    Pen.fitted(figure, Style.HEADING.sized(22), MIDDLE - Pen.LEFT - 2 * INSET));
            if (amount.signum() > 0) {
                transfer(pen, top);
            } else {
                Wrapped text = new Wrapped(Pen.RIGHT - MIDDLE - INSET)
                        .add(say(amount.signum() < 0 ? "pay.credit_note" : "pay.nothing"), Style.BODY);
                text.draw(pen, MIDDLE, top + (HEIGHT - text.height()) / 2);
            }
        });
    }

    private void transfer(Pen pen, float top) {
        float code = HEIGHT - 8;
        pen.text(say("pay.due", due), Pen.LEFT + INSET, top + 55, Style.STRONG.sized(9.5f));
        pen.text(say("pay.account"), MIDDLE, top + 11, Style.LABEL);
        pen.text(account.spaced(), MIDDLE, top + 22, Style.STRONG.sized(11));
        title(pen, top);
        title.inCode().ifPresent(inCode -> {
            pen.textBefore(say("pay.scan"), Pen.RIGHT - code - 10, top + 57, Style.SMALL, 70);
            pen.qrCode(PaymentCode.of(seller, account, amount, inCode), Pen.RIGHT - code - 4, top + 4, code);
        });
    }

    private void title(Pen pen, float top) {
        List<String> ksef = title.ksefNumbers();
        String first = ksef.isEmpty() ? title.reference() : ksef.size() == 1 ? ksef.get(0) : say("pay.ksef_numbers");
        pen.text(say(ksef.size() == 1 ? "pay.ksef_title" : "pay.title"), MIDDLE, top + 44, Style.LABEL);
        pen.text(first, MIDDLE, top + 55, Pen.fitted(first, Style.BODY.sized(9.5f), 180));
        pen.text(ksef.isEmpty() ? "" : title.reference(), MIDDLE, top + 67, Style.SMALL.in(Style.INK));
    }
}
