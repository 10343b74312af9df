package pl.zdroj.delivery.ksef;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pl.zdroj.delivery.ksef.client.KsefClient;
import pl.zdroj.delivery.ksef.client.KsefFailure;

/** Finds out which file KSeF holds under the number that it gave in refusing a duplicate. */
final class Duplicates {
    private final KsefClient client;
    private final Map<String, List<KsefClient.Verdict>> lastSession = new HashMap<>();

    Duplicates(KsefClient client) {
        this.client = client;
    }

    /**
     * The original's session tells of thousands at once, but may be hidden from us, or list it with no number.
     * Fetching the original itself is sure, but rationed.
     *
     * @throws KsefFailure if neither tells
     */
    String hashOfOriginal(KsefClient.Verdict duplicate) {

        return listed(duplicate.originalSession()).stream()
                .filter(original ->
                        original.status().isSuccess() && original.ksefNumber().equals(duplicate.ksefNumber()))
                .map(KsefClient.Verdict::hash)
                .findFirst()
                .orElseGet(() -> client.hashOf(duplicate.ksefNumber()));
    }

    private List<KsefClient.Verdict> listed(String session) {
        lastSession.keySet().retainAll(Set.of(session));
        return lastSession.computeIfAbsent(session, reference -> {
            try {
                return reference.isEmpty() ? List.of() : client.verdicts(reference);
            } catch (KsefFailure failure) {
                if (!failure.isFinal()) {
                    throw failure;
                }
                return List.of();
            }
        });
    }
}
