package pl.zdroj.simulation.office;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Person;
import pl.zdroj.testing.Pdfs;
import pl.zdroj.testing.Processes;

/** The customers at their own phones: their codes, their visits, and what they were shown. */
public final class Portal {
    private static final Pattern CODE = Pattern.compile("\\b[A-Z\\d]{4}-[A-Z\\d]{4}-[A-Z\\d]{4}\\b");
    private static final Pattern LINK = Pattern.compile("/link\\?token=\\S+");

    public final Map<Contract, String> codes = new HashMap<>();

    /** Oldest first. */
    public final List<Shown> shown = new ArrayList<>();

    /** The addresses that a customer has rightly asked a link to be mailed to. */
    public final Set<String> awaitingLinks = new HashSet<>();

    private final Map<Contract, Browser> phones = new HashMap<>();

    public record Shown(Contract to, Page page) {
        public Wording wording() {
            return new Wording(page.body().startsWith("%PDF") ? Pdfs.text(page.bytes()) : page.text());
        }
    }

    public static String codeIn(byte[] letter, Person addressee) {
        Wording words = new Wording(Pdfs.text(letter));
        Matcher code = CODE.matcher(words.text());
        Broken.unless(code.find() && words.names(addressee.name), 4, "%s gets this: %s", addressee, words);
        return code.group();
    }

    public Browser phone(Contract customer, Installation zdroj) {
        return phones.computeIfAbsent(customer, any -> zdroj.atPortal());
    }

    /** They come in by their code, unless their last visit still lasts. */
    public Page open(Contract customer, Installation zdroj, String address, Object... query) {
        Page page = phone(customer, zdroj).open(address, query);
        if (isOutside(page)) {
            Page home = enter(page, customer.account, codes.get(customer));
            Broken.unless(!isOutside(home), 3, "The portal does not take the code of %s: %s", customer, home.text());
            page = phone(customer, zdroj).open(address, query);
        }
        return see(customer, page);
    }

    public Page see(Contract customer, Page page) {
        shown.add(new Shown(customer, page));
        return page;
    }

    public static boolean isOutside(Page page) {
        return page.address().startsWith("/login");
    }

    public static Page enter(Page login, String account, String code) {
        return send(login.form("/login/code").with("account", account).with("code", code));
    }

    /** For a form that changes nothing in the books. */
    public static Page send(Form form) {
        Reach.done(form.toString());
        return form.send();
    }

    /** Asks for a link, waits for it in that mailbox, and opens it. */
    public Page followLink(Form asking, String mailbox, Browser phone, Post post, Installation zdroj) {
        int before = post.sent(zdroj).size();
        Supplier<Optional<String>> link = () -> post.sent(zdroj).stream()
                .skip(before)
                .filter(piece -> piece.to().equals(mailbox))
                .flatMap(piece -> LINK.matcher(piece.cover()).results())
                .map(MatchResult::group)
                .findFirst();
        awaitingLinks.add(mailbox);
        Page answer = send(asking);
        Broken.unless(!answer.has("[role=alert]"), 0, "The portal mails no link: %s", answer.text());
        Processes.await(() -> link.get().isPresent());
        return phone.open(link.get().orElseThrow());
    }
}
