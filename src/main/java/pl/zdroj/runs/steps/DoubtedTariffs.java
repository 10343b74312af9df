package pl.zdroj.runs.steps;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.posting.Draft;
import pl.zdroj.invoicing.posting.Plans;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.request.Amendment;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.history.Runs;
import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;

/** The doubts about the tariffs that a run's documents would be priced by. A tariff that prices none of them stops nothing. */
public record DoubtedTariffs(Runs runs, Documents documents, Plans plans, TariffAcceptances acceptances) {
    private static final int LISTED = 20;

    /** @param counted which doubts count */
    List<Text> objections(Run run, Predicate<TariffDoubt> counted) {
        return objections(run, counted, this::used);
    }

    /** Those of a stopped run's warnings that are about doubts, tariff by tariff. */
    List<Text> among(Run run, List<Text> warnings) {
        return ListUtils.retainAll(objections(run, doubt -> true, UnaryOperator.identity()), warnings);
    }

    private List<Text> objections(Run run, Predicate<TariffDoubt> counted, UnaryOperator<List<Tariff>> concerned) {
        if (run.request() instanceof Amendment amendment && !amendment.replacesInvoice()) {
            return List.of();
        }
        boolean rehearsal = documents.settingsOf(run.id()).rehearsal();

        List<Tariff> doubted = runs.tariffs(run).all().stream()
                .filter(tariff ->
                        acceptances.stopping(tariff, rehearsal).stream().anyMatch(counted))
                .toList();
        List<Text> objections = new ArrayList<>();
        for (Tariff tariff : concerned.apply(doubted)) {
            List<TariffDoubt> doubts = acceptances.stopping(tariff, rehearsal).stream()
                    .filter(counted)
                    .toList();
            objections.add(Text.of("tariff.doubted", tariff.id(), doubts.size()));
            doubts.stream().limit(LISTED).map(TariffDoubt::question).forEach(objections::add);
            if (doubts.stream().anyMatch(doubt -> doubt.kind() == TariffDoubt.DoubtType.FIGURE)) {
                objections.add(Text.of("tariff.how_to_accept", tariff.id()));
            }
        }
        return objections;
    }

    private List<Tariff> used(List<Tariff> tariffs) {
        if (tariffs.isEmpty()) {
            return tariffs;
        }
        Set<String> unseen = tariffs.stream().map(Tariff::id).collect(Collectors.toCollection(HashSet::new));
        Iterator<Draft> drafts = plans.waiting().iterator();
        while (!unseen.isEmpty() && drafts.hasNext()) {
            drafts.next().revisions().stream()
                    .flatMap(revision -> Stream.ofNullable(revision.paper()))
                    .flatMap(paper -> paper.charges().lines().stream())
                    .forEach(line -> unseen.remove(line.origin().tariff()));
        }
        return tariffs.stream().filter(tariff -> !unseen.contains(tariff.id())).toList();
    }
}
