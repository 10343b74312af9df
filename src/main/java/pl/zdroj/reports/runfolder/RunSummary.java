package pl.zdroj.reports.runfolder;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import pl.zdroj.invoicing.documents.Cancellation;
import pl.zdroj.invoicing.documents.Cancellations;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Volume;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.bill.Line;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.rating.request.LetterRequest;
import pl.zdroj.rating.request.RunAction;
import pl.zdroj.receivables.dunning.Dunning;
import pl.zdroj.receivables.dunning.Letters;
import pl.zdroj.receivables.payments.Payments;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.Holds;
import pl.zdroj.register.store.Routes;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.model.Delivery;

/** What a run did, counted from its stored documents rather than from the steps' counters, which a restart upsets. */
public final class RunSummary {
    private static final int LARGEST_KEPT = 20;
    private static final int WARNINGS_NAMED = 10;
    private static final Comparator<Document> BY_CHANGE = Comparator.comparing(
                    (Document document) -> change(document).abs())
            .thenComparing(Document::id, Comparator.reverseOrder());

    private final Run run;
    private final Path folder;
    private final boolean preview;
    private final Map<HoldReason, Long> holds;
    private final long rejectedRows;
    private final long warnings;
    private final long suspense;
    private final boolean lacksRate;
    private final List<Routes.Progress> routes;
    private final Documents.Sums letters;
    private final List<Text> firstWarnings;
    private final Optional<Cancellation> cancellation;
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

    RunSummary(Sql sql, Run run, Path folder, boolean preview) {
        this.run = run;
        this.folder = folder;
        this.preview = preview;
        holds = new Holds(sql).byReason();
        rejectedRows = new RejectedRows(sql).count(run.id());
        warnings = new Warnings(sql).count(run.id());
        firstWarnings = new Warnings(sql).first(run.id(), WARNINGS_NAMED);
        suspense = new Payments(sql).countSuspense();
        lacksRate = Dunning.rateMissing(sql).get() == run.id();
        routes = run.request().action() == RunAction.BILL ? new Routes(sql).progress(run) : List.of();
        letters = new Letters(sql).sums(run.id());
        cancellation = run.request().namedInvoice().flatMap(new Cancellations(sql)::of);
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
        if (document.isCorrection() || change(document).signum() != 0) {
            largestChanges.add(document);
            if (largestChanges.size() > LARGEST_KEPT) {
                largestChanges.pollLast();
            }
        }
    }

    /** How an invoice differs from the account's previous bill, or what a correction changes. */
    public static Money change(Document document) {
        if (document.isCorrection()) {
            return document.gross();
        }
        return document.gross().minus(requireNonNullElse(document.details().previousGross(), document.gross()));
    }

    /** What the run did, in a sentence. */
    public Text headline() {
        if (run.request() instanceof LetterRequest) {
            return Text.of(
                    preview ? "summary.letters_preview" : "summary.letters",
                    run.date(),
                    total().documents(),
                    total().gross());
        }
        Text issued = run.request().action() == RunAction.IMPORT
                ? Text.of(preview ? "summary.import_preview" : "summary.imported", run.date())
                : Text.of(
                        preview ? "summary.preview" : "summary.title",
                        run.date(),
                        count(DocumentType.INVOICE),
                        count(DocumentType.CORRECTION));
        return count(DocumentType.NOTE) == 0 ? issued : Text.of("summary.with_notes", issued, count(DocumentType.NOTE));
    }

    /** What is left unbilled of the invoice that the run was about. */
    public Optional<Cancellation> cancellation() {
        return cancellation;
    }

    /** How many accounts still wait for a reading that should have come by now. */
    public long pastAim() {
        return routes.stream().mapToLong(Routes.Progress::pastAim).sum();
    }

    List<Routes.Progress> routes() {
        return routes;
    }

    public Run run() {
        return run;
    }

    public Path folder() {
        return folder;
    }

    /** Whether nothing was really issued. */
    public boolean isPreview() {
        return preview;
    }

    public Map<HoldReason, Long> holds() {
        return holds;
    }

    public long heldAccounts() {
        return holds.values().stream().mapToLong(Long::longValue).sum();
    }

    public long rejectedRows() {
        return rejectedRows;
    }

    /** How many payments wait for a person. */
    public long suspense() {
        return suspense;
    }

    /** Whether some account got no interest note because a rate is not known. */
    public boolean lacksRate() {
        return lacksRate;
    }

    public long warnings() {
        return warnings;
    }

    /** As many as a summary has room for, each led by its account if it has one. */
    public List<Text> firstWarnings() {
        return firstWarnings;
    }

    public Map<Delivery, Documents.Sums> byChannel() {
        return byChannel;
    }

    public long count(DocumentType type) {
        return byType.getOrDefault(type, Documents.Sums.ZERO).documents();
    }

    public Documents.Sums total() {
        return byType.values().stream().reduce(letters, Documents.Sums::plus);
    }

    public List<Document> largestChanges() {
        return List.copyOf(largestChanges);
    }

    Map<GroupKey, GroupSum> byGroup() {
        return byGroup;
    }
}
