package pl.zdroj.tariffs.files;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Condition;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;
import pl.zdroj.tariffs.model.Tariffs;

/** The doubts about tariffs that people have accepted. The audit log is their only record. */
public record TariffAcceptances(Sql sql, TariffUse use) {
    static final String ACT = "accept tariff";

    /** The doubts that nobody has accepted. */
    List<TariffDoubt> open(Tariff tariff) {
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
                .filter(use::isEmptyEverywhere)
                .map(column -> TariffDoubt.of(
                        TariffDoubt.DoubtType.FIGURE,
                        Text.of("cross.subsidy_for_nobody", column),
                        "subsidy only by",
                        column))
                .toList();
    }

    /** Those of them that keep it from billing. */
    public List<TariffDoubt> stopping(Tariff tariff, boolean rehearsal) {
        return open(tariff).stream()
                .filter(doubt -> !rehearsal || doubt.kind() != TariffDoubt.DoubtType.START)
                .toList();
    }

    /** The same for every tariff that somebody is to be billed by from that day on. */
    public List<TariffDoubt> ahead(Tariffs tariffs, LocalDate day, boolean rehearsal) {
        return use.areas().stream()
                .flatMap(area -> tariffs.since(area, day).stream())
                .flatMap(tariff -> stopping(tariff, rehearsal).stream())
                .distinct()
                .toList();
    }

    static String subject(Tariff tariff, TariffDoubt doubt) {
        return tariff.id() + ": " + doubt.subject();
    }
}
