package pl.zdroj.app.settings;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import pl.zdroj.invoicing.documents.DocumentType;
import pl.zdroj.invoicing.documents.FileLayout;
import pl.zdroj.invoicing.documents.NumberPattern;
import pl.zdroj.invoicing.documents.Numbering;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.values.Days;
import pl.zdroj.platform.values.Keyword;

/** Reads a job's {@code numbering}. */
final class NumberingSettings {
    private NumberingSettings() {}

    static Numbering read(Yaml numbering) {
        numbering.allowing(Keyword.codes(DocumentType.class).stream()
                .flatMap(type -> Stream.of(type, "first_" + type))
                .toArray(String[]::new));
        Map<DocumentType, NumberPattern> patterns = new EnumMap<>(DocumentType.class);
        Map<String, Long> firstSerials = new TreeMap<>();
        Set<String> fileNames = new HashSet<>();
        for (DocumentType type : DocumentType.values()) {
            Yaml setting = numbering.get(type.code());
            NumberPattern pattern = setting.orElse(
                    text -> text.parsed(NumberPattern::parse, "numbering.bad_pattern"), type.defaultPattern());
            // A job may have taken the usual pattern of a newer type for another series. The two then share their
            // numbers.
            if (!fileNames.add(FileLayout.safe(pattern.number(Days.ALWAYS, Integer.MAX_VALUE))
                            .toLowerCase(Locale.ROOT))
                    && (type.compareTo(DocumentType.NOTE) < 0 || setting.isPresent())) {
                throw setting.bad("numbering.same_series");
            }
            patterns.put(type, pattern);
            Yaml first = numbering.get("first_" + type.code());
            if (first.isPresent()) {
                NumberPattern.Position position = pattern.locate(first.text())
                        .orElseThrow(() -> first.bad("numbering.bad_first", first.text(), pattern.text()));
                firstSerials.put(position.series(), position.serial());
            }
        }
        return new Numbering(patterns, firstSerials);
    }
}
