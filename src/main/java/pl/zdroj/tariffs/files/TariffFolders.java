package pl.zdroj.tariffs.files;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.platform.table.FileNames;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.tariffs.model.Tariff;
import pl.zdroj.tariffs.model.TariffExpiry;
import pl.zdroj.tariffs.model.Tariffs;

/** All the tariff folders of a utility. */
public record TariffFolders(List<TariffFolder> folders) {
    /** Reads a folder of tariff folders, or a single one, and refuses with the mistakes of all of them. */
    public static TariffFolders read(Path parent) {
        if (!Files.isDirectory(parent)) {
            throw Refusal.of("tariff.no_folder", parent);
        }
        List<Path> paths = TariffFolder.isOne(parent)
                ? List.of(parent)
                : FileNames.list(parent).stream().filter(TariffFolder::isOne).toList();
        List<TariffFolder> folders = new ArrayList<>();
        List<Text> mistakes = new ArrayList<>();
        for (Path path : paths) {
            try {
                TariffFolder folder = TariffFolder.read(path);
                twin(folder.tariff(), folders).ifPresent(mistakes::add);
                folders.add(folder);
            } catch (Refusal refusal) {
                mistakes.addAll(refusal.reasons());
            }
        }
        if (paths.isEmpty()) {
            mistakes.add(Text.of("tariff.no_folder", parent));
        }
        if (!mistakes.isEmpty()) {
            throw new Refusal(mistakes);
        }
        return inSuccession(folders);
    }

    /** Oldest first, since a subsidy may pass through several. */
    private static TariffFolders inSuccession(List<TariffFolder> folders) {
        Map<String, TariffFolder> done = new HashMap<>();
        folders.stream()
                .sorted(Comparator.comparing(folder -> folder.tariff().effectiveFrom()))
                .forEach(folder -> done.put(
                        folder.tariff().id(), folder.after(new TariffFolders(List.copyOf(done.values())).tariffs())));
        Tariffs all = new TariffFolders(folders).tariffs();
        return new TariffFolders(folders.stream()
                .map(folder -> requireNonNull(done.get(folder.tariff().id())).before(all))
                .toList());
    }

    /** Like {@link #read}, but one folder of a folder named "tariffs" follows its predecessor there, as it would in a run. */
    public static TariffFolders readInPlace(Path folder) {
        TariffFolders alone = read(folder);
        Path parent = folder.toAbsolutePath().normalize().getParent();
        if (!TariffFolder.isOne(folder) || parent == null || !parent.endsWith("tariffs")) {
            return alone;
        }
        TariffFolder own = alone.folders().get(0);
        try {
            return new TariffFolders(List.of(own.after(read(parent).tariffs())));
        } catch (Refusal anothers) {
            List<Text> warnings = ListUtils.union(own.warnings(), anothers.reasons());
            return new TariffFolders(
                    List.of(new TariffFolder(own.tariff(), own.misprints(), warnings, own.ownSubsidies())));
        }
    }

    public Optional<TariffFolder> folder(String id) {
        return folders.stream()
                .filter(folder -> folder.tariff().id().equals(id))
                .findFirst();
    }

    /** A word on each tariff that begins after a day by which it should have. */
    public List<Text> beginningAfter(LocalDate day) {
        return folders.stream()
                .map(TariffFolder::tariff)
                .filter(tariff -> tariff.effectiveFrom().isAfter(day))
                .map(tariff -> Text.of("typo.far_ahead", tariff.id(), tariff.effectiveFrom()))
                .toList();
    }

    private static Optional<Text> twin(Tariff tariff, List<TariffFolder> others) {
        return others.stream()
                .map(TariffFolder::tariff)
                .filter(other -> other.area().equalsIgnoreCase(tariff.area())
                        && other.effectiveFrom().equals(tariff.effectiveFrom()))
                .map(other ->
                        Text.of("tariff.same_start", other.id(), tariff.id(), tariff.area(), tariff.effectiveFrom()))
                .findFirst();
    }

    public Tariffs tariffs() {
        return new Tariffs(folders.stream().map(TariffFolder::tariff).toList());
    }

    /** A word on each tariff that has taken subsidies over since the tariffs were these. */
    public List<Text> newlyCarriedSubsidies(Tariffs before) {
        return folders.stream()
                .filter(folder -> before.all().stream()
                        .noneMatch(old -> old.id().equals(folder.tariff().id())
                                && !old.subsidies().isEmpty()))
                .flatMap(folder -> folder.carriedSubsidies().stream())
                .toList();
    }

    /** What a run should mention about the tariffs of an area. */
    public List<Text> warnings(String area, LocalDate today) {
        List<Text> warnings = new ArrayList<>();
        TariffExpiry.warning(tariffs(), area, today).ifPresent(warnings::add);
        for (TariffFolder folder : folders) {
            if (folder.tariff().area().equalsIgnoreCase(area)) {
                warnings.addAll(folder.warnings());
                warnings.addAll(new TariffFolders(List.of(folder)).beginningAfter(today.plusMonths(10)));
                if (!folder.misprints().isEmpty()) {
                    warnings.add(Text.of(
                            "tariff.misprints",
                            folder.tariff().id(),
                            folder.misprints().size()));
                }
            }
        }
        return warnings;
    }
}
