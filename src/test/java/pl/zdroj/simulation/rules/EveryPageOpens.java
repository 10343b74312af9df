package pl.zdroj.simulation.rules;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.simulation.office.Broken;
import pl.zdroj.simulation.office.Page;
import pl.zdroj.simulation.story.Rule;
import pl.zdroj.simulation.story.Scene;

/** Rule 6, for links: each leads to a page. One address of each kind is opened, so that {@link Reach} learns of every form on offer. */
public final class EveryPageOpens implements Rule {
    /** Opening these changes something: the language, and the log of acts. */
    private static final Pattern NOT_OPENED = Pattern.compile("/(language/|admin/backup).*");

    /** There are many of these, and they are alike at all times. */
    private static final Pattern ONCE = Pattern.compile("/guide.*|.*(\\.sort|download)=.*");

    private final Set<String> kinds = new HashSet<>();

    @Override
    public int number() {
        return 6;
    }

    @Override
    public void check(Scene scene) {}

    @Override
    public void audit(Scene scene) {
        kinds.removeIf(ONCE.asMatchPredicate().negate());
        Deque<Page> pages = new ArrayDeque<>(
                List.of(scene.books.page("/"), scene.books.page("/accounts/one", "id", scene.customer().account)));
        while (!pages.isEmpty()) {
            Page from = pages.remove();
            for (String link : from.html().select("a[href^=/]").eachAttr("href")) {
                String address = StringUtils.substringBefore(link, "#");
                if (!NOT_OPENED.matcher(address).matches() && kinds.add(kindOf(address))) {
                    Page page = from.browser().open(address);
                    Broken.unless(
                            page.status() == 200,
                            6,
                            "%s links to %s, which says: %s",
                            from.address(),
                            address,
                            page.text());
                    pages.add(page);
                }
            }
        }
    }

    /** Without what names an account, a document or a day. A table is sorted by one of its columns only. */
    private static String kindOf(String address) {
        return address.replaceAll("(back=|\\.sort=)[^&]*", "$1")
                .replaceAll("[^/=&?]*\\d[^/=&?]*", "…")
                .replaceAll("\\?.*&([^&]*(\\.sort|download)=)", "?$1");
    }
}
