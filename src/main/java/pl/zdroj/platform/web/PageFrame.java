package pl.zdroj.platform.web;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Language;

/**
 * What is the same around every page.
 *
 * @param language none to follow the browser's
 */
public record PageFrame(Users users, @Nullable Language language, WorkingDate workingDate, Supplier<Banner> banner) {
    public record Banner(String utility, boolean rehearsal) {}
}
