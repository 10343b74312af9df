package pl.zdroj.tariffs.files;

import pl.zdroj.platform.pdf.Legibility;
import pl.zdroj.platform.table.Yaml;

/** A setting that documents show. */
public final class PrintedText {
    private PrintedText() {}

    /** @throws Refusal if it would be nonsense there */
    public static String of(Yaml setting) {
        Legibility.fault(setting.text()).ifPresent(fault -> {
            throw setting.bad("text.fault", fault);
        });
        return setting.text();
    }
}
