package pl.zdroj.receivables.dunning;

import static pl.zdroj.invoicing.pdf.Polish.say;
import static pl.zdroj.invoicing.pdf.Polish.show;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.pdf.Letterhead;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Address;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;
import pl.zdroj.tariffs.model.Delivery;

/** Lays out letters. */
public final class LetterPdf {
    private LetterPdf() {}

    public static byte[] render(Letter letter, DocumentSettings settings) {
        return write(letter, settings, null);
    }

    public static byte[] duplicate(Letter letter, DocumentSettings settings, LocalDate today) {
        return write(letter, settings, today);
    }

    private static byte[] write(Letter letter, DocumentSettings settings, @Nullable LocalDate duplicatedOn) {
        List<Block> blocks = new LetterBody(letter, settings).blocks();
        return new Letterhead(
                        settings,
                        letter.type(),
                        letter.number().text(),
                        List.of(say("issued", letter.issued()), say("letter.customer", letter.account())),
                        letter.buyer(),
                        letter.contact(),
                        Letterhead.duplicateMark(duplicatedOn))
                .write(blocks, letter.issued());
    }

    /** A sheet to go before a document whose own page shows an address that no longer holds. */
    public static byte[] cover(
            DocumentType type, String number, Address to, DocumentSettings settings, LocalDate today) {
        Block words = new Wrapped(Pen.WIDTH)
                .add(say("letter.greeting"), Style.BODY)
                .add(say("letter.cover", say("title." + type.code()), number), Style.BODY)
                .block();
        return new Letterhead(
                        settings,
                        say("title.cover"),
                        true,
                        number,
                        List.of(show(today)),
                        new Buyer(to, null),
                        new Contact(Delivery.PAPER, null, to),
                        List.of())
                .write(List.of(words), today);
    }

    /** The letter with which a customer gets into the portal. */
    public static byte[] portalCode(Account row, String url, String code, DocumentSettings settings, LocalDate today) {
        Block words = new Wrapped(Pen.WIDTH)
                .add(say("letter.greeting"), Style.BODY)
                .gap(4)
                .add(say("portal.what"), Style.BODY)
                .gap(12)
                .add(say("portal.address"), Style.LABEL)
                .add(url, Style.STRONG.sized(14))
                .gap(8)
                .add(say("customer"), Style.LABEL)
                .add(row.id(), Style.STRONG.sized(14))
                .gap(8)
                .add(say("portal.code"), Style.LABEL)
                .add(code, Style.STRONG.sized(20))
                .gap(12)
                .add(say("portal.keep"), Style.BODY)
                .block();
        return new Letterhead(
                        settings,
                        say("title.portal"),
                        true,
                        row.id(),
                        List.of(show(today)),
                        row.buyer(),
                        row.customer().contact(),
                        List.of())
                .write(List.of(words), today);
    }
}
