package pl.zdroj.invoicing.pdf;

import static java.util.stream.Collectors.joining;
import static pl.zdroj.invoicing.pdf.Polish.say;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.DocumentSettings;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Seller;
import pl.zdroj.platform.pdf.ArchivalPdf;
import pl.zdroj.platform.pdf.Block;
import pl.zdroj.platform.pdf.Pen;
import pl.zdroj.platform.pdf.Style;
import pl.zdroj.platform.pdf.Wrapped;
import pl.zdroj.platform.values.Address;
import pl.zdroj.rating.account.Buyer;
import pl.zdroj.rating.account.Contact;

/** The top of a first page: who writes, what this is, and to whom. It also draws every page's margins. */
public record Letterhead(
        DocumentSettings settings,
        String heading,
        boolean isLetter,
        String number,
        List<String> dates,
        Buyer buyer,
        Contact contact,
        List<String> warnings) {
    /** 115 mm from the left and 52 to 84 mm from the top stays in a DL or C6/5 envelope's right window as the sheet slides. */
    private static final float WINDOW_LEFT = 326;

    private static final float WINDOW_TOP = 150;
    private static final float WINDOW_WIDTH = 207;
    private static final float WINDOW_HEIGHT = 88;
    private static final float WINDOW_CLEAR_TO = 256;
    private static final float PARTY_WIDTH = 245;
    private static final float LOGO_HEIGHT = 44;
    private static final float LOGO_WIDTH = 120;
    private static final float PARTIES_TOP = 112;
    private static final float FOOT = Pen.PAGE_HEIGHT - 38;
    private static final float FIRST_FOLD = 281;

    public Letterhead(
            DocumentSettings settings,
            DocumentType type,
            String number,
            List<String> dates,
            Buyer buyer,
            Contact contact,
            List<String> warnings) {
        this(
                settings,
                say("title." + type.code()) + " " + number,
                type.isLetter(),
                number,
                dates,
                buyer,
                contact,
                warnings);
    }

    public static List<String> duplicateMark(@Nullable LocalDate day) {
        return day == null ? List.of() : List.of(say("duplicate", day));
    }

    Block block() {
        Seller seller = settings.seller();
        Wrapped parties = new Wrapped(PARTY_WIDTH);
        party(parties, say(isLetter ? "letter.sender" : "seller"), new Buyer(seller.address(), seller.nip()))
                .gap(8);
        party(parties, say(isLetter ? "letter.addressee" : "buyer"), buyer);
        float bottom = Math.max(WINDOW_CLEAR_TO, PARTIES_TOP + parties.height() + 10);
        return new Block(bottom - Block.PAGE_TOP, (pen, top) -> {
            brand(pen, top);
            title(pen, top);
            pen.box(Pen.LEFT, PARTIES_TOP - 12, Pen.WIDTH, 1.2f, Style.BLUE);
            parties.draw(pen, Pen.LEFT, PARTIES_TOP);
            addressee().draw(pen, WINDOW_LEFT, WINDOW_TOP);
            pen.rule(12, 22, FIRST_FOLD, Style.GREY);
        });
    }

    static Wrapped party(Wrapped text, String label, Buyer party) {
        Address address = party.address();
        return text.add(label, Style.LABEL)
                .add(address.name(), Style.STRONG.sized(9.5f))
                .add(address.street(), Style.BODY)
                .add(address.postcode() + " " + address.city(), Style.BODY)
                .add(party.nip() == null ? null : say("nip", party.nip()), Style.BODY)
                .add(party.recipient() == null ? null : recipient(party.recipient()), Style.BODY);
    }

    private static String recipient(Buyer.Recipient unit) {
        Address at = unit.address();
        String id = unit.id() == null ? "" : ", " + say(unit.id().contains("-") ? "internal_id" : "nip", unit.id());
        return say("recipient", at.name(), at.street(), at.postcode(), at.city()) + id;
    }

    private void brand(Pen pen, float top) {
        String logo = settings.seller().logo();
        float taken = logo == null
                ? 0
                : pen.picture(Base64.getDecoder().decode(logo), Pen.LEFT, top + 4, LOGO_WIDTH, LOGO_HEIGHT) + 10;
        Wrapped name = fitting(
                PARTY_WIDTH + 20 - taken,
                LOGO_HEIGHT + 8,
                14,
                (text, size) -> text.add(settings.seller().address().name(), Style.HEADING.sized(size)));
        name.draw(pen, Pen.LEFT + taken, top + 3 + (LOGO_HEIGHT - name.height()) / 2);
    }

    private void title(Pen pen, float top) {
        float room = Pen.RIGHT - WINDOW_LEFT;
        pen.textBefore(heading, Pen.RIGHT, top, Style.STRONG.sized(16), room);
        for (int i = 0; i < dates.size(); i++) {
            pen.textBefore(dates.get(i), Pen.RIGHT, top + 24 + i * Style.BODY.leading(), Style.BODY, room);
        }
    }

    private Wrapped addressee() {
        Address to = contact.addressFor(buyer);
        return fitting(
                WINDOW_WIDTH,
                WINDOW_HEIGHT,
                11,
                (text, size) -> text.add(to.name(), Style.STRONG.sized(size))
                        .add(to.street(), Style.BODY.sized(size))
                        .add(to.postcode() + " " + to.city(), Style.BODY.sized(size)));
    }

    /** In the largest type, up to {@code size}, at which the text fits its box. */
    private static Wrapped fitting(float width, float height, float size, BiFunction<Wrapped, Float, Wrapped> text) {
        Wrapped wrapped = text.apply(new Wrapped(width), size);
        return wrapped.height() <= height || size <= 3 ? wrapped : fitting(width, height, size - 0.5f, text);
    }

    public byte[] write(List<Block> body, LocalDate issued) {
        List<Block> blocks = new ArrayList<>(List.of(block()));
        blocks.addAll(body);
        return new ArchivalPdf(heading, settings.seller().address().name(), issued).write(blocks, this::margins);
    }

    private void margins(Pen pen, int page, int pages) {
        String warning = Stream.concat(
                        settings.rehearsal() ? Stream.of(say("rehearsal")) : Stream.empty(), warnings.stream())
                .collect(joining("  ·  "));
        pen.textAround(warning, Pen.PAGE_WIDTH / 2, 17, Pen.fitted(warning, Style.STRONG.in(Style.ALERT), Pen.WIDTH));
        Seller seller = settings.seller();
        String contacts = Stream.of(
                        Optional.ofNullable(seller.emergencyPhone()).map(phone -> say("emergency", phone)),
                        Optional.ofNullable(seller.phone()).map(phone -> say("phone", phone)),
                        Optional.ofNullable(seller.email()))
                .flatMap(Optional::stream)
                .collect(joining("  ·  "));
        pen.rule(Pen.LEFT, Pen.RIGHT, FOOT, Style.RULE);
        pen.text(contacts, Pen.LEFT, FOOT + 5, Pen.fitted(contacts, Style.SMALL, 370));
        String company = Polish.registration(seller.registered());
        pen.text(company, Pen.LEFT, FOOT + 14, Pen.fitted(company, Style.SMALL, Pen.WIDTH));
        pen.textBefore(say("page", number, page, pages), Pen.RIGHT, FOOT + 5, Style.SMALL, 135);
    }
}
