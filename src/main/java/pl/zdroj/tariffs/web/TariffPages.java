package pl.zdroj.tariffs.web;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import pl.zdroj.platform.change.WorkingDate;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.text.Words;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.web.Cells;
import pl.zdroj.platform.web.DeskScreen;
import pl.zdroj.platform.web.Field;
import pl.zdroj.platform.web.Form;
import pl.zdroj.platform.web.Link;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Panel;
import pl.zdroj.platform.web.Submission;
import pl.zdroj.platform.web.Table;
import pl.zdroj.platform.web.TableCell;
import pl.zdroj.platform.web.TableOf;
import pl.zdroj.platform.web.TablesScreen;
import pl.zdroj.platform.web.Tone;
import pl.zdroj.tariffs.files.TariffFolder;
import pl.zdroj.tariffs.files.TariffService;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.Price;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Subsidy;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffDoubt;
import pl.zdroj.tariffs.model.TariffReview;
import pl.zdroj.tariffs.model.Tariffs;

/** The tariffs with their groups and prices in words, and the price list of everything else. */
@Controller
public record TariffPages(WorkingDate workingDate, TariffService tariffService) {
    public static final List<Link> TABS = List.of(
            new Link("/tariffs", Text.of("table.tariffs")),
            new Link("/tariffs/list?kind=items", Text.of("table.rows_of_items")),
            new Link("/tariffs/list?kind=norms", Text.of("table.rows_of_norms")));

    record Chosen(String id) {}

    record Start(String id, LocalDate tariffStart) {}

    @GetMapping("/tariffs")
    ResponseEntity<?> all(PageRequest request) throws IOException {
        Tariffs known = tariffService.folders().tariffs();
        LocalDate today = workingDate.get();
        Map<String, TableCell> states = known.all().stream()
                .collect(toMap(
                        Tariff::id,
                        tariff -> state(tariff, known.on(tariff.area(), today).equals(Optional.of(tariff)))));
        Table tariffs = new TableOf<>("tariffs", known.all())
                .cell("name", tariff -> new Link(Link.to("/tariffs/one", "id", tariff.id()), tariff.name()))
                .text("area", Tariff::area)
                .cell("period", tariff -> Cells.of(new DayRange(tariff.effectiveFrom(), tariff.lastDay())))
                .cell("groups", tariff -> Cells.of(tariff.groups().size()))
                .cell("state", tariff -> states.getOrDefault(tariff.id(), Cells.EMPTY))
                .shown(request);
        return request.show(new TablesScreen(Text.of("menu.tariffs"), TABS, Optional.empty(), List.of(tariffs)));
    }

    private TableCell state(Tariff tariff, boolean inForce) {
        List<TariffDoubt> open = tariffService.open(tariff);
        if (open.stream().anyMatch(doubt -> doubt.kind() != TariffDoubt.DoubtType.START)) {
            return new Cells.Badge(Tone.BAD, Text.of("tariff.state_doubted"));
        } else if (!open.isEmpty()) {
            return new Cells.Badge(Tone.WARNING, Text.of("tariff.state_assumed"));
        }
        return inForce ? new Cells.Badge(Tone.GOOD, Text.of("console.in_force")) : Cells.EMPTY;
    }

    /** Whom a group is for. */
    public static Text inWords(Group group) {
        return group.criteria().isEmpty()
                ? Text.of("console.any_account")
                : Text.join(
                        "; ",
                        group.criteria().entrySet().stream()
                                .map(fact -> Words.criterion(fact.getKey(), fact.getValue()))
                                .toList());
    }

    @GetMapping("/tariffs/one")
    ResponseEntity<?> one(PageRequest request, Chosen chosen) throws IOException {
        TariffFolder folder =
                tariffService.folders().folder(chosen.id()).orElseThrow(() -> Refusal.of("console.no_page"));
        Tariff tariff = folder.tariff();
        Text about = Text.of(
                "console.about_tariff",
                tariff.area(),
                new DayRange(tariff.effectiveFrom(), tariff.lastDay()),
                tariff.vatOn(tariff.effectiveFrom()),
                requireNonNullElse(tariff.decision(), "–"));
        List<TariffDoubt> open = tariffService.open(tariff);
        List<Text> notes = new ArrayList<>(List.of(about));
        folder.carriedSubsidies().ifPresent(notes::add);
        if (open.stream().anyMatch(doubt -> doubt.kind() != TariffDoubt.DoubtType.START)) {
            notes.add(Text.of("tariff.doubted", tariff.id(), open.size()));
        }
        open.forEach(doubt -> notes.add(doubt.question()));
        return request.show(new DeskScreen(
                tariff.name(),
                TABS,
                Optional.empty(),
                List.of(),
                notes,
                List.of(),
                answers(request, tariff, open),
                tables(request, folder)));
    }

    private static List<Table> tables(PageRequest request, TariffFolder folder) throws IOException {
        Tariff tariff = folder.tariff();
        List<Table> tables = new ArrayList<>();
        for (Service service : Service.values()) {
            tables.add(new TableOf<>(
                            service.code() + "_groups",
                            tariff.groups().stream()
                                    .filter(group -> group.service() == service)
                                    .toList())
                    .text("group", Group::code)
                    .words("for_whom", TariffPages::inWords)
                    .cell(
                            "prices",
                            group -> new Cells.Lines(group.prices().entrySet().stream()
                                    .map(step -> price(tariff, step.getKey(), step.getValue()))
                                    .toList()))
                    .shown(request));
        }
        tables.add(new TableOf<>("subsidies", tariff.subsidies())
                .keyword("service", Subsidy::service)
                .cell("period", subsidy -> Cells.of(subsidy.days()))
                .cell("subsidy_per_m3", subsidy -> Cells.of(subsidy.amount()))
                .cell(
                        "for_whom",
                        subsidy -> new Cells.Parts(Stream.concat(
                                        subsidy.groups().stream().map(Text::plain),
                                        Stream.ofNullable(subsidy.only())
                                                .map(only -> Words.criterion(only.column(), only.values())))
                                .map(Cells::of)
                                .toList()))
                .shown(request));
        tables.add(new TableOf<>(
                        "tariff_remarks",
                        Stream.of(
                                        folder.warnings(),
                                        TariffReview.findings(tariff),
                                        folder.misprints().isEmpty()
                                                ? List.<Text>of()
                                                : List.of(Text.of(
                                                        "tariff.misprints",
                                                        tariff.id(),
                                                        folder.misprints().size())))
                                .flatMap(List::stream)
                                .toList())
                .words("message", remark -> remark)
                .perPage(TableOf.ROWS / 5)
                .shown(request));
        return tables;
    }

    private static List<Panel> answers(PageRequest request, Tariff tariff, List<TariffDoubt> open) {
        List<Panel> panels = new ArrayList<>();
        if (open.stream().anyMatch(doubt -> doubt.kind() == TariffDoubt.DoubtType.FIGURE)) {
            Form form = request.view().form("/tariffs/accept", "id", tariff.id());
            panels.add(Panel.of("accept_figures", form, List.of(), "accept_figures")
                    .opened());
        }
        if (open.stream().anyMatch(doubt -> doubt.kind() == TariffDoubt.DoubtType.START)) {
            Form form = request.view().form("/tariffs/start", "id", tariff.id());
            panels.add(
                    Panel.of("confirm_start", form, List.of(Field.asking("tariff_start", "date", "")), "confirm_start")
                            .opened());
        }
        return panels;
    }

    @PostMapping("/tariffs/accept")
    ResponseEntity<?> accept(Submission form, Chosen tariff) throws IOException {
        return form.carryOut(Submission.Reason.REQUIRED, tariffService.acceptFigures(tariff.id()));
    }

    @PostMapping("/tariffs/start")
    ResponseEntity<?> confirmStart(Submission form, Start typed) throws IOException {
        return form.carryOut(Submission.Reason.REQUIRED, tariffService.confirmStart(typed.id(), typed.tariffStart()));
    }

    private static Text price(Tariff tariff, int month, Price price) {
        return Text.of(
                "console.price",
                tariff.startOfMonth(month),
                Price.asShown(price.perM3()),
                Price.asShown(price.fee()),
                Text.of("fee_per."
                        + requireNonNullElse(price.feePer(), tariff.feePer()).code()));
    }
}
