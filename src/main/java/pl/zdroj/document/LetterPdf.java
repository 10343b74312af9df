package pl.zdroj.document;

import static pl.zdroj.document.Polish.say;
import static pl.zdroj.document.Polish.show;
import static pl.zdroj.pdf.TableLayout.Field.figure;
import static pl.zdroj.pdf.TableLayout.Field.text;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.zdroj.account.Address;
import pl.zdroj.account.Buyer;
import pl.zdroj.account.Contact;
import pl.zdroj.account.Delivery;
import pl.zdroj.invoicing.DocumentType;
import pl.zdroj.invoicing.Issuer;
import pl.zdroj.money.Interest;
import pl.zdroj.pdf.Block;
import pl.zdroj.pdf.Pen;
import pl.zdroj.pdf.Style;
import pl.zdroj.pdf.TableLayout;
import pl.zdroj.pdf.Wrapped;
import pl.zdroj.rating.Line;
import pl.zdroj.receivables.Letter;
import pl.zdroj.values.Days;

/** Lays out an interest note, a reminder or a covering letter. */
public final class LetterPdf {
    private LetterPdf() {}

    public static byte[] render(Letter letter, Issuer issuer) {
        return write(letter, issuer, null);
    }

    public static byte[] duplicate(Letter letter, Issuer issuer, LocalDate today) {
        return write(letter, issuer, today);
    }

    private static byte[] write(Letter letter, Issuer issuer, @Nullable LocalDate duplicatedOn) {
        String kind = letter.type().code();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Wrapped(Pen.WIDTH)
                .add(say("letter.greeting"), Style.BODY)
                .add(say("letter." + kind, letter.issued()), Style.BODY)
                .block());
        blocks.add(Block.gap(8));
        blocks.add(new PaymentPanel(
                        issuer.seller(),
                        letter.bankAccount(),
                        letter.amount(),
                        letter.due(),
                        letter.number().text(),
                        "")
                .block());
        blocks.addAll(letter.type() == DocumentType.INTEREST_NOTE ? interest(letter) : arrears(letter));
        blocks.add(Block.gap(10));
        blocks.add(new Wrapped(Pen.WIDTH)
                .add(say("letter." + kind + ".closing"), Style.BODY)
                .block());
        return new Letterhead(
                        issuer,
                        letter.type(),
                        letter.number().text(),
                        List.of(say("issued", letter.issued()), say("letter.customer", letter.account())),
                        letter.buyer(),
                        letter.contact(),
                        Letterhead.duplicateMark(duplicatedOn))
                .write(blocks, letter.issued());
    }

    /** A sheet to go before a document whose own page shows an address that no longer holds. */
    public static byte[] cover(DocumentType type, String number, Address to, Issuer issuer, LocalDate today) {
        Block words = new Wrapped(Pen.WIDTH)
                .add(say("letter.greeting"), Style.BODY)
                .add(say("letter.cover", say("title." + type.code()), number), Style.BODY)
                .block();
        return new Letterhead(
                        issuer,
                        say("title.cover"),
                        true,
                        number,
                        List.of(show(today)),
                        new Buyer(to, null),
                        new Contact(Delivery.PAPER, null, to),
                        List.of())
                .write(List.of(words), today);
    }

    private static List<Block> interest(Letter note) {
        TableLayout table = new TableLayout(
                text(say("letter.document"), 0),
                text(say("letter.due"), 58),
                text(say("letter.kind"), 58),
                text(say("letter.days_late"), 104),
                figure(say("letter.days"), 26),
                figure(say("letter.principal"), 62),
                figure(say("letter.rate"), 50),
                figure(say("letter.interest"), 56));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("letter.calculation")), table.header()));
        for (Interest.Charge charge : note.charges()) {
            charge.periods()
                    .forEach(period -> blocks.add(table.row(
                            charge.document(),
                            show(charge.due()),
                            say("letter." + charge.kind().code()),
                            show(period.days()),
                            show(period.days().length()),
                            show(period.principal()),
                            say("percent", Line.asPrice(period.percent())),
                            show(period.amount()))));
            if (charge.chargedBefore().signum() != 0) {
                blocks.add(table.row(
                        charge.document(),
                        "",
                        "",
                        say("letter.charged_before"),
                        "",
                        "",
                        "",
                        show(charge.chargedBefore().negated())));
            }
        }
        blocks.add(table.strongRow(say("sum.total"), "", "", "", "", "", "", show(note.amount())));
        return blocks;
    }

    private static List<Block> arrears(Letter reminder) {
        TableLayout table = new TableLayout(
                text(say("letter.document"), 0),
                text(say("letter.due"), 80),
                figure(say("letter.days_overdue"), 70),
                figure(say("letter.amount"), 90),
                figure(say("letter.open"), 90));
        List<Block> blocks = new ArrayList<>(List.of(Block.heading(say("letter.arrears")), table.header()));
        reminder.arrears()
                .forEach(arrear -> blocks.add(table.row(
                        arrear.document(),
                        show(arrear.due()),
                        show(Days.between(arrear.due(), reminder.issued())),
                        show(arrear.amount()),
                        show(arrear.open()))));
        blocks.add(table.strongRow(say("sum.total"), "", "", "", show(reminder.amount())));
        return blocks;
    }
}
