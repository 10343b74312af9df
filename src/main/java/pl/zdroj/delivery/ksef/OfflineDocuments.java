package pl.zdroj.delivery.ksef;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.zdroj.delivery.outbox.OutboxEntry;

/**
 * A document that goes to KSeF after its own date was issued offline, on that date, whatever KSeF then says of it
 * (art. 106nda ust. 10 and 16 of the VAT act). One that KSeF rejects on its own day has not been issued.
 */
public record OfflineDocuments(KsefSessions sessions) {
    /** The numbers of those that are rejected, and were issued offline. The session's day decides, not the verdict's. */
    public Set<String> rejectedAmong(List<OutboxEntry> items) {
        List<OutboxEntry> rejected = items.stream()
                .filter(item -> item.state() == OutboxEntry.State.REJECTED)
                .toList();
        Map<String, LocalDate> opened = sessions.opened(rejected.stream()
                .flatMap(item -> Stream.ofNullable(item.batch()))
                .distinct()
                .toList());
        return rejected.stream()
                .filter(item -> Optional.ofNullable(item.batch())
                        // Without a code it was our own check that stopped it, in no session.
                        .filter(session -> item.code() != 0)
                        .map(opened::get)
                        .orElse(requireNonNull(item.since()))
                        .isAfter(item.issued()))
                .map(OutboxEntry::number)
                .collect(toSet());
    }
}
