package pl.zdroj.usecases.internal;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.zdroj.journal.Journal;
import pl.zdroj.receivables.Bookkeeper;
import pl.zdroj.receivables.Payments;
import pl.zdroj.store.Hand;
import pl.zdroj.store.Sql;
import pl.zdroj.text.Text;
import pl.zdroj.values.Money;

/** The entries that finance makes by hand, each booked on a given day. */
public final class Bookkeeping {
    private final Office office;

    Bookkeeping(Office office) {
        this.office = office;
    }

    /** Who makes an entry, and the day on which it is booked. */
    public record Booked(Hand by, LocalDate on) {}

    /** @param document the one that it pays, if that is known */
    public Done assignPayment(String payment, String account, @Nullable String document, Booked booked)
            throws IOException {
        return enter(booked, keeper -> keeper.assign(payment, account, document));
    }

    public Done unassignPayment(String payment, Booked booked) throws IOException {
        return enter(booked, keeper -> keeper.unassign(payment));
    }

    public Done dismissPayment(String payment, Booked booked) throws IOException {
        return enter(booked, keeper -> keeper.dismiss(payment));
    }

    /** @param amount none for the whole overpayment */
    public Done refund(String account, @Nullable Money amount, Booked booked) throws IOException {
        return enterOnAccount(booked, keeper -> {
            keeper.refund(account, amount);
            return account;
        });
    }

    /** @param amount none for all that is owed, on the document if one is named */
    public Done writeOff(String account, @Nullable String document, @Nullable Money amount, Booked booked)
            throws IOException {
        return enterOnAccount(booked, keeper -> {
            keeper.writeOff(account, document, amount);
            return account;
        });
    }

    public Done reverse(long entry, Booked booked) throws IOException {
        return enterOnAccount(booked, keeper -> keeper.reverse(entry));
    }

    public Done closeMonth(YearMonth month, Booked booked) throws IOException {
        return enter(booked, keeper -> keeper.close(month));
    }

    /** The payments that wait for a person, from the one after an id on. */
    public List<Payments.Booked> suspense(String after, int limit) throws IOException {
        return office.turns.read(sql -> new Payments(sql).suspenseAfter(after, limit));
    }

    /** All of them. Returns how many there are. */
    public long suspense(Consumer<Payments.Booked> each) throws IOException {
        return office.turns.read(sql -> {
            new Payments(sql).suspense().forEach(each);
            return new Payments(sql).countSuspense();
        });
    }

    private Done enter(Booked booked, Consumer<Bookkeeper> entry) throws IOException {
        return office.change(sql -> {
            entry.accept(keeper(sql, booked));
            return Text.of("books.done");
        });
    }

    /** @param entry returns the account whose balance it has changed */
    private Done enterOnAccount(Booked booked, Function<Bookkeeper, String> entry) throws IOException {
        return office.change(sql -> {
            String account = entry.apply(keeper(sql, booked));
            return Text.of("books.balance", account, new Journal(sql).balance(account));
        });
    }

    private Bookkeeper keeper(Sql sql, Booked booked) {
        return new Bookkeeper(sql, office.settings().issuer(), booked.by(), booked.on());
    }
}
