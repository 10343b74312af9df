package pl.zdroj.simulation.office;

import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.simulation.model.Contract;

/** The list of held accounts, and what each one's own page says and offers. */
public final class Holds {
    private final Books books;

    private Holds(Books books) {
        this.books = books;
    }

    public static Holds of(Books books) {
        return new Holds(books);
    }

    public List<String> listed() {
        return books.page("/holds").texts("section#holds tbody td:first-child");
    }

    public boolean isListed(Contract contract) {
        return listed().contains(contract.account);
    }

    public String rowOf(Contract contract) {
        return books.page("/holds").texts("section#holds tbody tr").get(listed().indexOf(contract.account));
    }

    /** It works the account out afresh. */
    public Page page(Contract contract) {
        return books.page("/holds/one", "id", contract.account);
    }

    public boolean isHeld(Contract contract) {
        return !page(contract).has("main > p.note.good:not(.notice)");
    }

    public boolean hasRejectedRow(Contract contract) {
        return page(contract).offered("dismiss_row").isPresent();
    }

    /** Whether it is listed for something that a clerk must answer, and that can stand before a wrong invoice. */
    public boolean asksAbout(Contract contract) {
        return isListed(contract)
                && Stream.of("/holds/correct", "/holds/rename", "dismiss_row")
                        .anyMatch(answer -> page(contract).offered(answer).isPresent());
    }
}
