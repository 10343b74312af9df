package pl.zdroj.receivables.dunning;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import pl.zdroj.ledger.model.AccountBook;
import pl.zdroj.ledger.model.Entry;

/**
 * One account's letters, and what has become of them.
 *
 * @param all oldest first
 * @param post by the letters' numbers
 * @param reversed the numbers of the notes that were cancelled
 */
public record Correspondence(List<Letter> all, Map<String, Post> post, Arrangements agreed, Set<String> reversed) {
    /** Where the outbox has a letter. Over several channels, the last of these counts. */
    public enum Post {
        WITHDRAWN,
        WAITING,
        GONE
    }

    /** Reads it from the letters, the outbox, the notes and the books. */
    public record Reader(Letters letters, DebtNotes debtNotes) {
        Function<String, Correspondence> of(List<String> accounts, Function<String, AccountBook> books) {
            Map<String, List<Letter>> written = letters.ofAccounts(accounts);
            Map<String, Post> post =
                    letters.post(written.values().stream().flatMap(List::stream).toList());
            Function<String, Arrangements> agreed = debtNotes.of(accounts);
            return account -> new Correspondence(
                    written.getOrDefault(account, List.of()),
                    post,
                    agreed.apply(account),
                    reversedIn(books.apply(account)));
        }
    }

    private static Set<String> reversedIn(AccountBook book) {
        return book.entries().stream()
                .map(Entry.Posted::entry)
                .filter(entry -> entry.reverses() != null)
                .map(Entry::reference)
                .collect(toSet());
    }

    /** Whether it has left the utility, or may have. */
    public boolean hasGone(Letter letter) {
        return post.getOrDefault(letter.number().text(), Post.GONE) == Post.GONE
                || agreed.hasRecord(DebtNote.NoteType.RECEIPT, letter)
                || agreed.hasRecord(DebtNote.NoteType.RESENDING, letter);
    }

    public boolean isCancelled(Letter note) {
        return reversed.contains(note.number().text());
    }

    /** By a clerk, or because it was untrue when it was to leave. */
    public boolean isWithdrawn(Letter letter) {
        return isCancelled(letter)
                || agreed.hasRecord(DebtNote.NoteType.WITHDRAWAL, letter)
                || (post.get(letter.number().text()) == Post.WITHDRAWN && !hasGone(letter));
    }

    /** Without those that were withdrawn before they left. */
    public List<Letter> forAddressees() {
        return all.stream()
                .filter(letter -> hasGone(letter) || !isWithdrawn(letter))
                .toList();
    }

    /** The interest notes that the books hold. */
    List<Letter> bookedNotes() {
        return all.stream()
                .filter(letter -> !letter.charges().isEmpty() && !isCancelled(letter))
                .toList();
    }

    /** The notices of a cut-off that have gone, and whose addressees have not been told that it is called off. */
    public List<Letter> noticesOut() {
        return all.stream()
                .filter(notice -> notice.details().cutOff() != null && hasGone(notice) && !isCalledOff(notice))
                .toList();
    }

    boolean isCalledOff(Letter notice) {
        return all.stream()
                .anyMatch(letter -> letter.details().callOff() != null
                        && letter.details()
                                .callOff()
                                .notice()
                                .equals(notice.number().text())
                        && !isWithdrawn(letter));
    }

    /** The customer's own notice, for a copy that goes to an office. Any other letter is its own. */
    public Letter original(Letter letter) {
        return letter.details().cutOff() == null
                ? letter
                : all.stream()
                        .filter(other -> other.run() == letter.run())
                        .findFirst()
                        .orElse(letter);
    }
}
