package pl.zdroj.reports.exports;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.collections4.IterableUtils;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.delivery.ksef.OfflineDocuments;
import pl.zdroj.delivery.outbox.Outbox;
import pl.zdroj.delivery.outbox.OutboxEntry;
import pl.zdroj.invoicing.documents.Document;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.Documents;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.invoicing.documents.KsefStamps;
import pl.zdroj.platform.db.Pages;
import pl.zdroj.platform.db.Sql;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.FirstFew;
import pl.zdroj.rating.request.CorrectionCause;
import pl.zdroj.register.history.Runs;
import pl.zdroj.tariffs.model.Delivery;

/** Which documents a month's VAT return holds. Mostly they are those issued in it. */
public record TaxMonths(
        Documents documents,
        SalesRegister register,
        Outbox outbox,
        KsefStamps ksefStamps,
        OfflineDocuments offlineDocuments,
        Runs runs) {
    private static final int MOST_NAMED = 20;

    Iterable<StoredDocument> of(DayRange month) {
        Iterable<List<Document>> taxed = Pages.mapped(
                IterableUtils.chainedIterable(
                        decreasesArrivingLate(month),
                        documents.in(documents.issuedIn(month)),
                        correctionsFrom(month.last().plusDays(1))),
                page -> {
                    Map<Long, LocalDate> days = taxDays(page);
                    return page.stream()
                            .filter(document ->
                                    days.containsKey(document.id()) && month.contains(days.get(document.id())))
                            .toList();
                });
        return register.withContents(taxed);
    }

    /**
     * By id, the days that decide the documents' months. One that is in no return has none. A decrease belongs to the month in which it
     * reaches KSeF (art. 29a ust. 13b and 13c), and so to none before then. While its invoice is not there either, the two are shown together.
     */
    Map<Long, LocalDate> taxDays(List<Document> page) {
        List<Document> valid = validInLaw(page);
        List<Document> decreases =
                valid.stream().filter(TaxMonths::isDecreaseForKsef).toList();
        Map<String, KsefStamp> stamps = documents.stamps(decreases);
        Set<String> invoicesUnsent =
                outbox
                        .of(decreases.stream()
                                .map(Document::correctedNumber)
                                .distinct()
                                .toList())
                        .stream()
                        .filter(item ->
                                item.channel() == Delivery.KSEF && item.state().isOpen())
                        .map(OutboxEntry::number)
                        .collect(toSet());
        Map<Long, LocalDate> days = new HashMap<>();
        for (Document document : valid) {
            KsefStamp stamp = stamps.get(document.number().text());
            if (!isDecreaseForKsef(document) || invoicesUnsent.contains(document.correctedNumber())) {
                days.put(document.id(), document.taxedOn());
            } else if (stamp != null) {
                days.put(
                        document.id(),
                        Days.later(document.issued(), stamp.arrived().orElse(null)));
            }
        }
        return days;
    }

    private static boolean isDecreaseForKsef(Document document) {
        return document.details().ksef()
                && document.isCorrection()
                && document.gross().signum() < 0;
    }

    /** Those of earlier months that reached KSeF in this one. */
    private Iterable<List<Document>> decreasesArrivingLate(DayRange month) {
        return Pages.mapped(
                ListUtils.partition(ksefStamps.ofEarlierDocumentsArrivingIn(month), Sql.PAGE),
                numbers -> documents.byNumbers(numbers).stream()
                        .filter(TaxMonths::isDecreaseForKsef)
                        .sorted(Comparator.comparingLong(Document::id))
                        .toList());
    }

    /** Without internal notes; without those that were never issued in law, since KSeF rejected them; and without their corrections. */
    private List<Document> validInLaw(List<Document> page) {
        List<OutboxEntry> items = outbox.of(page.stream()
                .filter(document -> document.details().ksef())
                .flatMap(TaxMonths::ownAndCorrected)
                .distinct()
                .toList());
        Set<String> leftOut = leftOut(items);
        return page.stream()
                .filter(document -> document.type() != DocumentType.NOTE
                        && ownAndCorrected(document).noneMatch(leftOut::contains))
                .toList();
    }

    /** What was issued offline counts though rejected. But a decrease counts only once KSeF has it (art. 29a ust. 13c). */
    private Set<String> leftOut(List<OutboxEntry> items) {
        Set<String> counted = documents.byNumbers(List.copyOf(offlineDocuments.rejectedAmong(items))).stream()
                .filter(document -> !document.isCorrection() || document.gross().signum() >= 0)
                .map(document -> document.number().text())
                .collect(toSet());
        return items.stream()
                .filter(item -> item.channel() == Delivery.KSEF
                        && (item.state() == OutboxEntry.State.REJECTED || item.state() == OutboxEntry.State.WITHDRAWN))
                .map(OutboxEntry::number)
                .filter(number -> !counted.contains(number))
                .collect(toSet());
    }

    private static Stream<String> ownAndCorrected(Document document) {
        return Stream.of(document.number().text(), document.correctedNumber());
    }

    /** The documents of the runs that corrected errors. */
    private Iterable<List<Document>> correctionsFrom(LocalDate day) {
        return Pages.flat(Pages.mapped(
                IterableUtils.filteredIterable(
                        runs.all(),
                        run -> run.request().cause() == CorrectionCause.ERROR
                                && !run.date().isBefore(day)),
                run -> documents.in(documents.ofRun(run.id()))));
    }

    /** What an accountant must know: where the month's return differs from its documents, and which other returns change. */
    List<Text> remarks(DayRange month) {
        List<Text> remarks = new ArrayList<>();
        FirstFew<String> offline = new FirstFew<>(MOST_NAMED);
        for (OutboxEntry.State state : List.of(OutboxEntry.State.REJECTED, OutboxEntry.State.WITHDRAWN)) {
            FirstFew<String> left = new FirstFew<>(MOST_NAMED);
            for (List<OutboxEntry> page : outbox.pages(Delivery.KSEF, state, Sql.PAGE)) {
                Set<String> leftOut = leftOut(page);
                page.stream()
                        .filter(item -> month.contains(item.issued()))
                        .forEach(item -> (leftOut.contains(item.number()) ? left : offline).add(item.number()));
            }
            remark(left, "jpk.left_out." + state.code(), "").ifPresent(remarks::add);
        }
        remark(offline, "jpk.rejected_offline", "").ifPresent(remarks::add);
        FirstFew<String> later = new FirstFew<>(MOST_NAMED);
        Map<YearMonth, FirstFew<String>> earlier = new TreeMap<>();
        for (Document document : Pages.flat(Pages.mapped(correctionsFrom(month.first()), this::validInLaw))) {
            if (month.contains(document.taxedOn()) && !month.contains(document.issued())) {
                later.add(document.number().text());
            } else if (month.contains(document.issued()) && !month.contains(document.taxedOn())) {
                earlier.computeIfAbsent(YearMonth.from(document.taxedOn()), absent -> new FirstFew<>(MOST_NAMED))
                        .add(document.number().text());
            }
        }
        remark(later, "jpk.taken_in", "").ifPresent(remarks::add);
        earlier.forEach(
                (other, numbers) -> remark(numbers, "jpk.moved_back", other).ifPresent(remarks::add));
        remarks.addAll(remarksOnDecreases(month));
        return remarks;
    }

    private List<Text> remarksOnDecreases(DayRange month) {
        FirstFew<String> arrived = new FirstFew<>(MOST_NAMED);
        FirstFew<String> unsent = new FirstFew<>(MOST_NAMED);
        Map<YearMonth, FirstFew<String>> later = new TreeMap<>();
        for (List<Document> page : IterableUtils.chainedIterable(
                decreasesArrivingLate(month), Pages.cut(documents.correctionsIssuedIn(month), Sql.PAGE))) {
            List<Document> decreases = validInLaw(
                    page.stream().filter(TaxMonths::isDecreaseForKsef).toList());
            Map<Long, LocalDate> days = taxDays(decreases);
            for (Document decrease : decreases) {
                LocalDate day = days.get(decrease.id());
                if (day == null) {
                    unsent.add(decrease.number().text());
                } else if (!month.contains(day)) {
                    later.computeIfAbsent(YearMonth.from(day), absent -> new FirstFew<>(MOST_NAMED))
                            .add(decrease.number().text());
                } else if (!month.contains(decrease.issued())) {
                    arrived.add(decrease.number().text());
                }
            }
        }
        List<Text> remarks = new ArrayList<>();
        remark(arrived, "jpk.decrease_arrived", "").ifPresent(remarks::add);
        remark(unsent, "jpk.decrease_unsent", "").ifPresent(remarks::add);
        later.forEach(
                (other, numbers) -> remark(numbers, "jpk.decrease_later", other).ifPresent(remarks::add));
        return remarks;
    }

    /** None unless there are any such documents. */
    private static Optional<Text> remark(FirstFew<String> numbers, String key, Object month) {
        long more = numbers.count() - numbers.first().size();
        return numbers.count() == 0
                ? Optional.empty()
                : Optional.of(
                        Text.of(key, more > 0 ? Text.of("list.more", numbers.first(), more) : numbers.first(), month));
    }
}
