package pl.zdroj.runs.changes.web;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.Fact;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.Screen;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.Template;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.schedule.Newcomer;
import pl.zdroj.register.imports.RejectedRow;
import pl.zdroj.runs.changes.HoldService;

/** The pages about holds. */
public final class HoldScreens {
    private HoldScreens() {}

    /** @param outlook none for an account whose only row was rejected */
    @Template("runs/hold")
    public record Hold(
            String id,
            Optional<HoldService.Outlook> outlook,
            List<Rejected> rejected,
            Table ready,
            Table corrections,
            Table named,
            Table readings,
            List<Pin> pins,
            Optional<Newcomer> newcomer)
            implements Screen {

        public boolean isAboutGroups() {
            return outlook.flatMap(HoldService.Outlook::hold)
                    .filter(hold -> hold.reason() == HoldReason.NO_GROUP || hold.reason() == HoldReason.AMBIGUOUS_GROUP)
                    .isPresent();
        }

        /** The forms for whatever else may be at fault, each of which leads back here. */
        public List<Cells.Change> elsewhere(String back) {
            String key = outlook.map(found -> Objects.toString(found.account().validFrom(), ""))
                    .orElse("");
            return Stream.of(
                            new Link(
                                    Link.to("/rows", "kind", "accounts", "owner", id, "key", key, "back", back),
                                    Text.of("button.edit_customer")),
                            new Link(
                                    Link.to("/rows", "kind", "meters", "account", id, "back", back),
                                    Text.of("add.meters")),
                            new Link(
                                    Link.to("/rows", "kind", "unmetered", "account", id, "back", back),
                                    Text.of("add.unmetered")),
                            new Link(Link.to("/accounts/one", "id", id, "tab", "contract"), Text.of("tab.contract")),
                            new Link(Link.to("/accounts/one", "id", id, "tab", "charges"), Text.of("tab.charges")))
                    .map(Cells.Change::new)
                    .toList();
        }
    }

    public record Rejected(RejectedRow row, List<Fact> cells, List<TableCell> buttons) {}

    public record Pin(HoldService.GroupChoice choice, List<Field.Option> groups, List<Field.Option> periods) {}

    @Template("runs/corrections")
    public record Corrections(List<Link> tabs, Table waiting) implements Screen {}
}
