package pl.zdroj.receivables.matching;

import static java.util.Objects.requireNonNullElseGet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.zdroj.platform.values.Money;
import pl.zdroj.platform.values.Seam;
import pl.zdroj.rating.bill.OldInvoice;
import pl.zdroj.receivables.matching.Mention.Standing;
import pl.zdroj.register.store.OldIdentifiers;
import pl.zdroj.register.store.OldInvoices;
import pl.zdroj.register.store.OldNumbers;

/** Looks up the previous system's documents that a page of titles name, by their own numbers or KSeF's. */
public final class OldClues {
    private static final Pattern ITEM = Surroundings.item("", "(?:/[0-9]{1,12}){0,3}");

    private final Function<String, List<OldNumbers.Found>> numbers;
    private final Map<String, List<String>> ownersByKsef;
    private final Map<String, List<OldInvoice>> invoices;

    public record Sources(OldNumbers numbers, OldIdentifiers identifiers, OldInvoices invoices) {}

    OldClues(Sources sources, Collection<String> titles, Collection<String> ksefNumbers) {
        List<String> readings =
                titles.stream().flatMap(title -> Seam.readings(title).stream()).toList();
        numbers = sources.numbers().in(readings);
        ownersByKsef = sources.identifiers().owners(ksefNumbers);
        invoices = sources.invoices()
                .of(Stream.concat(
                                ownersByKsef.values().stream().flatMap(List::stream),
                                readings.stream()
                                        .flatMap(text -> numbers.apply(text).stream())
                                        .filter(found -> found.known().amount() == null)
                                        .map(found -> found.known().account()))
                        .toList());
    }

    Optional<Clue> byKsefNumber(String ksefNumber) {
        return ownersByKsef.getOrDefault(ksefNumber, List.of()).stream()
                .flatMap(account -> invoices.getOrDefault(account, List.of()).stream())
                .filter(invoice -> invoice.ksefNumber().equals(Optional.of(ksefNumber)))
                .findFirst()
                .map(invoice -> clue(invoice.account(), invoice.number(), invoice.gross(), Standing.WHOLE));
    }

    List<Clue> in(String title) {
        List<String> readings = Seam.readings(title);
        List<OldNumbers.Known> unbroken = numbers.apply(readings.get(0)).stream()
                .map(OldNumbers.Found::known)
                .toList();
        List<Clue> clues = new ArrayList<>();
        for (String text : readings) {
            for (OldNumbers.Found found : numbers.apply(text)) {
                OldNumbers.Known known = found.known();
                boolean part = Surroundings.isJoinedBefore(text, found.start())
                        || Surroundings.isJoinedAfter(text, found.end());
                boolean cut = !unbroken.contains(known) || (Titles.isFull(title) && found.end() == text.length());
                clues.add(clue(
                        known.account(),
                        known.number(),
                        requireNonNullElseGet(known.amount(), () -> gross(known)),
                        part ? Standing.PART : cut ? Standing.CUT : Standing.WHOLE));
            }
        }
        return clues;
    }

    /** Whether a list goes on after one of them. Which part of such a number is its counter is not known, so the list is not read. */
    boolean isListedIn(String title) {
        return Seam.readings(title).stream()
                .anyMatch(text -> numbers.apply(text).stream()
                        .anyMatch(found -> Surroundings.listed(text, found.end(), "", ITEM, List::of)
                                        .end()
                                > found.end()));
    }

    private Money gross(OldNumbers.Known known) {
        return Money.sum(
                invoices.getOrDefault(known.account(), List.of()),
                invoice -> invoice.number().equals(known.number()) ? invoice.gross() : Money.ZERO);
    }

    private static Clue clue(String account, String number, Money amount, Standing standing) {
        return new Clue(account, new Clue.Named(number, amount, amount), standing, false);
    }
}
