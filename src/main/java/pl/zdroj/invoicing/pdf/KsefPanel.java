package pl.zdroj.invoicing.pdf;

import static pl.zdroj.invoicing.pdf.Polish.say;

import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;

/** A document's KSeF number, under the code by which anybody can check it. */
record KsefPanel(KsefStamp stamp, @Nullable KsefStamp corrected) {
    static final float WIDTH = 130;

    private static final float CODE = 66;

    /** At the right of another block, which leaves that room. */
    Block beside(Block other) {
        return new Block(Math.max(other.height(), CODE + 14), (pen, top) -> {
            other.drawing().draw(pen, top);
            pen.qrCode(stamp.link(), Pen.RIGHT - (WIDTH + CODE) / 2, top + 2, CODE);
            pen.textAround(
                    stamp.ksefNumber(),
                    Pen.RIGHT - WIDTH / 2,
                    top + CODE + 1,
                    Pen.fitted(stamp.ksefNumber(), Style.STRONG, WIDTH));
        });
    }

    Block alone() {
        return beside(new Wrapped(Pen.WIDTH - WIDTH)
                .gap(10)
                .add(say("ksef.heading"), Style.LABEL)
                .add(say("ksef.check"), Style.BODY)
                .add(corrected == null ? null : say("ksef.corrected", corrected.ksefNumber()), Style.BODY)
                .block());
    }
}
