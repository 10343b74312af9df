package pl.zdroj.tariffs.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.change.AuditLog;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.store.AccountStates;
import pl.zdroj.tariffs.model.Condition;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;
import pl.zdroj.tariffs.model.Tariffs;

/** The doubts about tariffs that people have accepted. The audit log is their only record. */
public record TariffAcceptances(Sql sql) {
    private static final String ACT = "accept tariff";

    public void add(ChangeAuthor by, Tariff tariff, TariffDoubt doubt) {
        new AuditLog(sql).add(by, ACT, subject(tariff, doubt));
    }

    /** The doubts that nobody has accepted. */
    public List<TariffDoubt> open(Tariff tariff) {
        List<TariffDoubt> doubts = ListUtils.union(tariff.doubts(), subsidiesForNobody(tariff));
        if (doubts.isEmpty()) {
            return List.of();
        }
        Set<String> accepted =
                Set.copyOf(sql.list("select subject from act where what = ?", row -> row.text("subject"), ACT));
        return doubts.stream()
                .filter(doubt -> !accepted.contains(subject(tariff, doubt)))
                .toList();
    }

    /** Subsidies that ask about a column in which no account has a value, as when its name is misspelt. */
    private List<TariffDoubt> subsidiesForNobody(Tariff tariff) {
        return tariff.subsidies().stream()
                .flatMap(subsidy -> Stream.ofNullable(subsidy.only()))
                .map(Condition::column)
                .distinct()
                .filter(this::isEmptyEverywhere)
                .map(column -> TariffDoubt.of(
                        TariffDoubt.DoubtType.FIGURE,
                        Text.of("cross.subsidy_for_nobody", column),
                        "subsidy only by",
                        column))
                .toList();
    }

    /** False while there are no accounts. */
    private boolean isEmptyEverywhere(String column) {
        return sql
                        .list(
                                "select content from account_row where content is not null limit 1",
                                row -> row.text("content"))
                        .stream()
                        .map(content -> Json.read(content, Account.class)
                                .facts()
                                .with(Facts.BASIS, "")
                                .with(Facts.DEDUCTION, ""))
                        .anyMatch(facts -> !facts.values().containsKey(column))
                && sql.number(
                                "select 1 from account_row where position(cast(? as varchar(400)) in content) > 0 limit 1",
                                Json.write(column) + ":")
                        == 0;
    }

    /** Those of them that keep it from billing. */
    public List<TariffDoubt> stopping(Tariff tariff, boolean rehearsal) {
        return open(tariff).stream()
                .filter(doubt -> !rehearsal || doubt.kind() != TariffDoubt.DoubtType.START)
                .toList();
    }

    /** The same for every tariff that somebody is to be billed by from that day on. */
    public List<TariffDoubt> ahead(Tariffs tariffs, LocalDate day, boolean rehearsal) {
        return new AccountStates(sql)
                .activeAreas().stream()
                        .flatMap(area -> tariffs.since(area, day).stream())
                        .flatMap(tariff -> stopping(tariff, rehearsal).stream())
                        .distinct()
                        .toList();
    }

    private static String subject(Tariff tariff, TariffDoubt doubt) {
        return tariff.id() + ": " + doubt.subject();
    }
}
