package pl.zdroj.reports.runfolder;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.tariffs.model.Delivery;

/** Adds up a run's documents. */
public final class DocumentTally {
    private static final int LARGEST_KEPT = 20;
    private static final Comparator<Document> BY_CHANGE = Comparator.comparing(
                    (Document document) -> RunSummary.change(document).abs())
            .thenComparing(Document::id, Comparator.reverseOrder());

    private final Map<Delivery, Documents.Sums> byChannel = new EnumMap<>(Delivery.class);
    private final Map<DocumentType, Documents.Sums> byType = new EnumMap<>(DocumentType.class);
    private final Map<GroupKey, GroupSum> byGroup = new TreeMap<>(Comparator.comparing(GroupKey::tariff)
            .thenComparing(GroupKey::service)
            .thenComparing(GroupKey::group));
    private final NavigableSet<Document> largestChanges = new TreeSet<>(BY_CHANGE.reversed());

    /** @param service the kind of line, with a group's fee counted under its volume's kind */
    record GroupKey(String tariff, LineKind service, String group) {}

    record GroupSum(Volume volume, Money forVolume, Money fees) {
        GroupSum plus(GroupSum other) {
            return new GroupSum(volume.plus(other.volume), forVolume.plus(other.forVolume), fees.plus(other.fees));
        }

        Money net() {
            return forVolume.plus(fees);
        }
    }

    void add(Document document, List<Line> lines) {
        Documents.Sums sum = new Documents.Sums(1, document.net(), document.vat());
        byChannel.merge(document.delivery(), sum, Documents.Sums::plus);
        byType.merge(document.type(), sum, Documents.Sums::plus);
        for (Line line : lines) {
            GroupSum amounts = line.unit() == Line.Unit.M3
                    ? new GroupSum(new Volume(line.quantity()), line.net(), Money.ZERO)
                    : new GroupSum(Volume.ZERO, Money.ZERO, line.net());
            byGroup.merge(
                    new GroupKey(line.origin().tariff(), line.kind().pricedBy(), line.group()),
                    amounts,
                    GroupSum::plus);
        }
        if (document.isCorrection() || RunSummary.change(document).signum() != 0) {
            largestChanges.add(document);
            if (largestChanges.size() > LARGEST_KEPT) {
                largestChanges.pollLast();
            }
        }
    }

    long count(DocumentType type) {
        return byType.getOrDefault(type, Documents.Sums.ZERO).documents();
    }

    public Map<Delivery, Documents.Sums> byChannel() {
        return byChannel;
    }

    public List<Document> largestChanges() {
        return List.copyOf(largestChanges);
    }

    Map<GroupKey, GroupSum> byGroup() {
        return byGroup;
    }

    Documents.Sums total() {
        return byType.values().stream().reduce(Documents.Sums.ZERO, Documents.Sums::plus);
    }
}
