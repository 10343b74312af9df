package pl.zdroj.simulation.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Gmina;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.office.Portal;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.office.Wording;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;

/** Rule 4. Nothing is shown or sent to anyone but its owner or their payer, or by a channel that they have withdrawn. */
public final class OnlyToTheOwner implements Rule {
    private static final Map<String, String> OFFICES =
            Map.of("Wójt Gminy Przykładowo", "Rynek 1", "Inspektor Sanitarny", "ul. Długa 2");

    private final Map<String, Person> names = new TreeMap<>();
    private final Set<List<Contract>> everPaidFor = new HashSet<>();
    private final Set<String> invoices = new HashSet<>();
    private int pieces;
    private int pages;
    private int eInvoices;

    @Override
    public int number() {
        return 4;
    }

    @Override
    public void check(Scene scene) {
        for (Contract contract : scene.town.contracts) {
            names.put(contract.person.name, contract.person);
            contract.stranger.ifPresent(stranger -> names.put(stranger.name, stranger));
            contract.payers.values().forEach(payer -> everPaidFor.add(List.of(payer, contract)));
        }
        List<Post.Piece> sent = scene.part(Post.class).sent(scene.zdroj);
        sent.stream().skip(pieces).forEach(piece -> posted(scene, piece));
        pieces = sent.size();
        List<Portal.Shown> shown = scene.part(Portal.class).shown;
        shown.stream().skip(pages).forEach(page -> shown(scene, page));
        pages = shown.size();
        List<String> atKsef = List.copyOf(scene.zdroj.ksef.registry.processed);
        atKsef.stream().skip(eInvoices).forEach(xml -> filed(scene, xml));
        eInvoices = atKsef.size();
        scene.books.export("documents").where("type", "invoice").rows().stream()
                .filter(invoice -> invoices.add(invoice.get("number")))
                .forEach(invoice -> issued(scene, invoice));
    }

    private static void issued(Scene scene, Map<String, String> invoice) {
        Person person = scene.town.contract(invoice.get("account")).person;
        assertThat(invoice.get("delivery"))
                .as("how %s is to reach %s", invoice.get("number"), person)
                .isEqualTo(person.isFirm() ? "ksef" : person.wantsEmail ? "email" : "paper");
    }

    private void posted(Scene scene, Post.Piece piece) {
        if (piece.number().isEmpty()) {
            message(scene, piece);
            return;
        } else if (new Lists(scene.books).accountOf(piece.number()).equals(Gmina.ACCOUNT)) {
            Broken.unless(
                    piece.to().equals(Gmina.NAME) && names.keySet().stream().noneMatch(piece.document()::names),
                    4,
                    "%s is the gmina's, and says: %s",
                    piece,
                    piece.document());
            return;
        }
        Contract owner = ownerOf(scene, piece.number());
        Person person = owner.person;
        if (piece.isMail()) {
            Broken.unless(person.wantsEmail || person.isFirm(), 4, "%s goes, though %s wants paper", piece, owner);
            Broken.unless(piece.to().equals(person.email), 4, "%s is for %s, at %s", piece, owner, person.email);
        } else if (piece.isOf("ZO", "OO") && piece.street().equals(OFFICES.get(piece.to()))) {
            Broken.unless(piece.document().arrears().isEmpty(), 4, "%s tells what %s owes", piece, owner);
        } else {
            String street = person.letterbox.isEmpty() ? owner.house.street : person.letterbox;
            Broken.unless(
                    names.get(piece.to()) == person
                            && piece.street().equals(street)
                            && piece.document().names(street),
                    4,
                    "%s, %s, is for %s, %s",
                    piece,
                    piece.street(),
                    owner,
                    street);
        }
        Broken.unless(
                piece.document().names(piece.number()), 4, "%s holds something else: %s", piece, piece.document());
        requireOwn(
                scene,
                piece,
                owner,
                new Wording(piece.cover() + " " + piece.document().text()));
    }

    private static Contract ownerOf(Scene scene, String number) {
        return scene.town.contract(new Lists(scene.books).accountOf(number));
    }

    /** A link to the portal, or a warning of a leak. */
    private void message(Scene scene, Post.Piece mail) {
        Wording words = new Wording(mail.cover());
        if (mail.cover().contains("/link?token=")) {
            Broken.unless(scene.part(Portal.class).awaitingLinks.remove(mail.to()), 4, "%s lets a stranger in", mail);
        }
        scene.town.houses.stream().filter(house -> words.names(house.street)).forEach(house -> {
            Contract owner = scene.town.latestAt(house);
            Broken.unless(
                    mail.to().equals(owner.person.email) && !owner.hasEnded(),
                    4,
                    "%s is not for them: %s",
                    mail,
                    words);
            requireOwn(scene, mail, owner, words);
            requireOwnDays(scene, mail, owner, words.days());
        });
    }

    private void shown(Scene scene, Portal.Shown shown) {
        Contract visitor = shown.to();
        Page page = shown.page();
        String what = "The portal's " + page.address();
        Wording words = shown.wording();
        requireOwn(scene, what, visitor, words);
        page.texts(".documents strong")
                .forEach(number -> Broken.unless(
                        ownerOf(scene, number) == visitor, 4, "The portal lists %s for %s", number, visitor));
        if (page.address().equals("/reading")) {
            requireOwnDays(scene, what, visitor, words.days());
            Broken.unless(
                    words.days().stream().noneMatch(visitor.last::isBefore),
                    4,
                    "%s has left, and sees: %s",
                    visitor,
                    words);
        }
    }

    private void filed(Scene scene, String xml) {
        String number = StringUtils.substringBetween(xml, "<P_2>", "</P_2>");
        Contract owner = ownerOf(scene, number);
        String buyer = StringUtils.substringBetween(xml, "<Podmiot2>", "</Podmiot2>");
        Broken.unless(
                owner.person.isFirm() && buyer.contains("<NIP>" + owner.person.nip + "<"),
                4,
                "KSeF gets %s, which is for %s, with the buyer %s",
                number,
                owner,
                buyer);
        requireOwn(scene, "The file of " + number, owner, new Wording(xml));
    }

    private void requireOwn(Scene scene, Object what, Contract owner, Wording words) {
        List<Contract> paidFor = scene.town.contracts.stream()
                .filter(one -> one == owner || everPaidFor.contains(List.of(owner, one)))
                .toList();
        names.forEach((name, person) -> Broken.unless(
                paidFor.stream().anyMatch(one -> one.person == person)
                        || !(words.names(name) || words.names(person.email)),
                4,
                "%s, which is for %s, names %s",
                what,
                owner,
                name));
        if (paidFor.size() == 1) {
            requireOwnDays(scene, what, owner, words.periods());
            requireOwnDays(
                    scene,
                    what,
                    owner,
                    words.charted().stream().map(YearMonth::atEndOfMonth).toList());
        }
    }

    /** The reading of the day before their first is both owners'. */
    private static void requireOwnDays(Scene scene, Object what, Contract owner, List<LocalDate> days) {
        if (scene.town.contractsAt(owner.house).get(0) != owner) {
            days.forEach(day -> Broken.unless(
                    !day.isBefore(owner.first.minusDays(1)),
                    4,
                    "%s tells %s, who came on %s, of the use of %s",
                    what,
                    owner,
                    owner.first,
                    day));
        }
    }
}
