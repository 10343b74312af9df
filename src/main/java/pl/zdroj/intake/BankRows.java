package pl.zdroj.intake;

import java.util.function.Consumer;
import pl.zdroj.bank.Statements;
import pl.zdroj.money.Payment;
import pl.zdroj.store.Json;
import pl.zdroj.text.Text;

/** Turns a file of statements into rows of the table of payments. */
record BankRows(InputFile file, Consumer<Candidate> rows) implements Statements.Listener {
    @Override
    public void payment(String id, Payment payment, long line) {
        rows.accept(new Candidate(id, "", file, line, new Claim.Value(Json.write(payment))));
    }

    @Override
    public void refused(Text reason, long line) {
        rows.accept(new Candidate("", Candidate.NO_KEY, file, line, new Claim.Unreadable("", reason, false)));
    }
}
