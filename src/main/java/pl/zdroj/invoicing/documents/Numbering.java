package pl.zdroj.invoicing.documents;

import java.util.Map;
import pl.zdroj.platform.values.StoredAs;

/** @param firstSerials where a series begins, for a utility that takes one over from another system */
@StoredAs("patterns firstSerials")
public record Numbering(Map<DocumentType, NumberPattern> patterns, Map<String, Long> firstSerials) {
    NumberPattern of(DocumentType type) {
        return patterns.getOrDefault(type, type.defaultPattern());
    }
}
