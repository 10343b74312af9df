package pl.zdroj.simulation.rules;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.simulation.model.Agreements;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Lists;
import pl.zdroj.simulation.office.Post;
import pl.zdroj.simulation.office.Wording;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Pdfs;

/** Of rule 5: a letter is true on the day that it leaves. No act changes the books after its sending. */
public final class LettersAreTrue implements Rule {
    private static final int NOTICE_DAYS = 20;
    private static final int DAYS_TO_PAY = 14;

    private final Set<String> gone = new HashSet<>();

    /** What each account's own latest notice of a cut-off lists. The offices' copies rest on it. */
    private final Map<String, Post.Piece> notices = new HashMap<>();

    private int checked;

    @Override
    public int number() {
        return 5;
    }

    @Override
    public void check(Scene scene) {
        List<Post.Piece> sent = scene.part(Post.class).sent(scene.zdroj);
        List<Post.Piece> fresh = sent.subList(checked, sent.size());
        checked = sent.size();
        Lists lists = new Lists(scene.books);
        fresh.stream()
                .filter(piece -> piece.isOf("ZO") && !piece.document().arrears().isEmpty())
                .forEach(notice -> notices.put(lists.accountOf(notice.number()), notice));
        for (Post.Piece piece : fresh) {
            require(!scene.part(Agreements.class).withdrawn.contains(piece.number()), piece, "it is withdrawn");
            if (piece.isOf("UP", "WE", "ZO")) {
                demands(scene, piece, lists.accountOf(piece.number()));
            } else if (piece.isOf("NO")) {
                chargesInterest(scene, piece, lists.accountOf(piece.number()));
            }
            gone.add(piece.number());
        }
    }

    private static void require(boolean holds, Post.Piece letter, String fault, Object... arguments) {
        Broken.unless(holds, 5, "%s leaves, though %s", letter, fault.formatted(arguments));
    }

    private void demands(Scene scene, Post.Piece letter, String account) {
        Post.Piece listing = letter.isOf("ZO") ? notices.get(account) : letter;
        require(listing != null, letter, "the customer has had no notice");
        List<Wording.Owed> arrears = listing.document().arrears();
        require(
                !arrears.isEmpty()
                        && listing.document().prints(sum(arrears.stream().map(Wording.Owed::open))),
                letter,
                "its debts do not add up: %s",
                listing.document());
        arrears.forEach(debt -> demands(scene, letter, account, debt));
        require(
                !new Lists(scene.books).surelyKeeps(scene.part(Agreements.class), account, scene.today),
                letter,
                "the instalments are being paid");
        if (!gone.contains(letter.number())) {
            // Its last date is its term, or the day of the cut-off.
            LocalDate term = Collections.max(letter.document().days());
            require(
                    !term.isBefore(scene.today.plusDays(letter.isOf("ZO") ? NOTICE_DAYS : 0)),
                    letter,
                    "its day is %s",
                    term);
        }
    }

    private static void demands(Scene scene, Post.Piece letter, String account, Wording.Owed debt) {
        Agreements agreed = scene.part(Agreements.class);
        Lists lists = new Lists(scene.books);
        String number = debt.reference();
        List<Wording.Owed> unpaid = lists.unpaid(account);
        // Once debts can have lapsed, a note may be asked for in part.
        require(
                unpaid.stream()
                        .anyMatch(whole -> whole.equals(debt)
                                || (whole.reference().equals(number)
                                        && number.startsWith("NO/")
                                        && scene.today.isAfter(Town.FIRST_DAY.plusYears(1))
                                        && whole.open().compareTo(debt.open()) > 0)),
                letter,
                "it asks for %s, and the card has %s",
                debt,
                unpaid);
        require(!agreed.hasLapsed(account, debt.due(), scene.today), letter, "%s has lapsed", number);
        require(
                debt.due().isBefore(scene.today)
                        && agreed.deferredUntil.getOrDefault(number, debt.due()).equals(debt.due()),
                letter,
                "%s is not overdue from %s",
                number,
                debt.due());
        require(!agreed.disputed.contains(number), letter, "%s is disputed", number);
        require(!agreed.withdrawn.contains(number) && !lists.isCancelled(number), letter, "%s is cancelled", number);
        require(hasHad(scene, number), letter, "%s has not been with the customer for 14 days", number);
        if (number.startsWith("NO/")) {
            Wording note = new Wording(
                    Pdfs.text(scene.books.page("/view/pdf", "number", number).bytes()));
            BigDecimal standing = sum(note.interest().stream()
                    .filter(row -> !lists.isCancelled(row.on()) && !hasLapsed(scene, account, row.on()))
                    .map(Wording.Interest::amount));
            require(
                    debt.open().compareTo(standing) <= 0,
                    letter,
                    "%s is interest on a cancelled or lapsed invoice",
                    number);
        }
    }

    /** Costs and opening balances have no document to send. */
    private static boolean hasHad(Scene scene, String number) {
        Csv sendings = scene.books.export("outbox").where("number", number);
        return sendings.rows().isEmpty()
                || Stream.concat(
                                sendings.where("channel", "ksef").where("state", "sent").show("since").stream()
                                        .map(LocalDate::parse),
                                scene.part(Post.class).left(number, scene.zdroj).stream())
                        .anyMatch(left -> left.plusDays(DAYS_TO_PAY).isBefore(scene.today));
    }

    private static boolean hasLapsed(Scene scene, String account, String invoice) {
        return new Lists(scene.books)
                .unpaid(account).stream()
                        .anyMatch(debt -> debt.reference().equals(invoice)
                                && scene.part(Agreements.class).hasLapsed(account, debt.due(), scene.today));
    }

    private static void chargesInterest(Scene scene, Post.Piece note, String account) {
        Agreements agreed = scene.part(Agreements.class);
        Lists lists = new Lists(scene.books);
        List<Wording.Interest> rows = note.document().interest();
        BigDecimal total = sum(rows.stream().map(Wording.Interest::amount));
        Csv booked = scene.books.export("journal").where("role", "receivables").where("reference", note.number());
        require(
                booked.sum("debit").subtract(booked.sum("credit")).compareTo(total) == 0,
                note,
                "the books do not hold its %s zł: %s",
                total,
                note.document());
        if (total.signum() > 0) {
            for (Wording.Interest row : rows) {
                require(!lists.isCancelled(row.on()), note, "%s is cancelled", row.on());
                require(!hasLapsed(scene, account, row.on()), note, "%s has lapsed", row.on());
                require(!agreed.disputed.contains(row.on()), note, "%s is disputed", row.on());
                require(
                        row.from().isAfter(agreed.deferredUntil.getOrDefault(row.on(), LocalDate.MIN)),
                        note,
                        "%s is deferred",
                        row.on());
            }
            require(
                    lists.arrears(account).signum() == 0 || !lists.surelyKeeps(agreed, account, scene.today),
                    note,
                    "the instalments are being paid");
        }
    }

    private static BigDecimal sum(Stream<BigDecimal> amounts) {
        return amounts.reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
