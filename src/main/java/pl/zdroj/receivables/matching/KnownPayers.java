package pl.zdroj.receivables.matching;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.ledger.model.Payment;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.table.Vocabulary;

/** Whose transfers come from where, as clerks have said. The name counts too, since a post office sends everybody's from one account. */
public record KnownPayers(Sql sql, Senders senders) {
    /** Those whose business is to pay for other people: bailiffs, courts, welfare and other offices, the post, and payment agents. */
    private static final Pattern AGENT =
            Pattern.compile("\\b(?:komornik|komornicz\\w+|kom sad\\w*|kancelaria|syndyk|windykac\\w+"
                    + "|sad (?:rejonowy|okregowy)|(?:m|g|m ?g)?ops|mop[rs]|[pm]cpr|cus|pomocy (?:spol\\w*|rodzinie)|pom spol\\w*|osrodek pomocy"
                    + "|centrum uslug|caritas|zus|krus|ubezpieczen spolecznych|urzad|starostwo|gmina(?<=^gmina)|miasto(?<=^miasto)"
                    + "|poczta(?<=^poczta)|poczta polska|pocztowy|bank(?<=^bank)|bank spoldzielczy|agencja|punkt (?:oplat|kasowy)|okienko|inkasent\\w*"
                    + "|payu|paypro|przelewy ?24|blue ?media|autopay|tpay|dotpay|paynow|paybynet|billbird|moje rachunki|monetia|transkasa"
                    + "|integrator|uslugi? platnicz\\w+|instytucja platnicza)\\b");

    /** A title that shows such a sender, whatever its name. */
    private static final Pattern ON_BEHALF = Pattern.compile(
            "\\b(?:(?:g?km|kmp|kms) ?[0-9]+|sygn\\w*|dluzni\\w+|egzekuc\\w+|zasil(?:ek|ku)|dodat(?:ek|ku) mieszk\\w*|przekaz pocztowy)\\b");

    /** Empty if the payment has no bank account. */
    static String key(Payment payment) {
        return payment.payersAccount() == null
                ? ""
                : StringUtils.left(payment.payersAccount() + " " + Vocabulary.fold(payment.payer()), 150);
    }

    /** The one customer of each sender who is remembered, and has paid for nobody else. */
    Map<String, String> of(List<Payment> payments) {
        Map<String, List<String>> known = sql
                .among(
                        payments.stream()
                                .filter(KnownPayers::mayBeRemembered)
                                .map(KnownPayers::key)
                                .toList(),
                        "select p.* from" + Sql.KEYS + "join known_payer p on p.payer = k.id",
                        row -> new Sql.Pair(row.text("payer"), row.text("account")))
                .stream()
                .collect(Collectors.groupingBy(Sql.Pair::id, Collectors.mapping(Sql.Pair::part, Collectors.toList())));
        Set<String> forSeveral = senders.payingForSeveral(known.keySet());
        return known.entrySet().stream()
                .filter(sender -> sender.getValue().size() == 1 && !forSeveral.contains(sender.getKey()))
                .collect(Collectors.toMap(
                        Map.Entry::getKey, sender -> sender.getValue().get(0)));
    }

    private static boolean mayBeRemembered(Payment payment) {
        return payment.payersAccount() != null
                && !AGENT.matcher(String.join(" ", Names.parts(payment.payer())))
                        .find()
                && !ON_BEHALF
                        .matcher(String.join(" ", Names.parts(payment.title())))
                        .find();
    }

    public void remember(Payment payment, String account) {
        if (mayBeRemembered(payment)) {
            delete(payment, account);
            sql.update("insert into known_payer (payer, account) values (?, ?)", key(payment), account);
        }
    }

    public void forget(Payment payment, String account) {
        if (!key(payment).isEmpty()) {
            delete(payment, account);
            senders.forget(key(payment), account);
        }
    }

    private void delete(Payment payment, String account) {
        sql.update("delete from known_payer where payer = ? and account = ?", key(payment), account);
    }
}
