package pl.zdroj.receivables.matching;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.receivables.payments.BookedPayment;

/** Whom each sender's transfers have gone to, which shows the senders who pay for several customers. */
public record Senders(Sql sql) {
    public void note(List<BookedPayment> payments) {
        Set<Sql.Pair> fresh = new LinkedHashSet<>();
        for (BookedPayment booked : payments) {
            String sender = KnownPayers.key(booked.payment());
            if (!sender.isEmpty() && !booked.payment().isDebit()) {
                booked.accounts().forEach(account -> fresh.add(new Sql.Pair(sender, account)));
            }
        }
        sql.amongPairs(
                        fresh,
                        "select p.* from" + Sql.PAIRS + "join paid_for p on p.payer = k.id and p.account = k.part",
                        row -> new Sql.Pair(row.text("payer"), row.text("account")))
                .forEach(fresh::remove);
        sql.each(
                fresh,
                "insert into paid_for (payer, account) values (?, ?)",
                pair -> Sql.values(pair.id(), pair.part()));
    }

    void forget(String sender, String account) {
        sql.update("delete from paid_for where payer = ? and account = ?", sender, account);
    }

    Set<String> payingForSeveral(Collection<String> senders) {
        return Set.copyOf(sql.among(
                senders,
                "select p.payer from" + Sql.KEYS
                        + "join paid_for p on p.payer = k.id group by p.payer having count(*) > 1",
                row -> row.text("payer")));
    }
}
