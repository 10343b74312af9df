package pl.zdroj.document;

import static pl.zdroj.document.Polish.say;

import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.KsefStamp;
import pl.zdroj.pdf.Block;
import pl.zdroj.pdf.Pen;
import pl.zdroj.pdf.Style;
import pl.zdroj.pdf.Wrapped;

/** A document's KSeF number, under the code by which anybody can check it. */
record KsefPanel(KsefStamp stamp, @Nullable KsefStamp corrected) {
    private static final float CODE = 66;
    private static final float TEXT_LEFT = Pen.LEFT + CODE + 8;

    Block block() {
        Wrapped text = new Wrapped(Pen.RIGHT - TEXT_LEFT)
                .add(say("ksef.heading"), Style.LABEL)
                .add(say("ksef.check"), Style.BODY)
                .add(corrected == null ? null : say("ksef.corrected", corrected.ksefNumber()), Style.BODY);
        return new Block(CODE + 14, (pen, top) -> {
            pen.qrCode(stamp.link(), Pen.LEFT - 5, top + 4, CODE);
            pen.text(stamp.ksefNumber(), Pen.LEFT, top + CODE + 3, Style.STRONG);
            text.draw(pen, TEXT_LEFT, top + 10);
        });
    }
}
