package pl.zdroj.tariffs;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.collections4.ListUtils;
import pl.zdroj.table.FileNames;
import pl.zdroj.tariff.Tariff;
import pl.zdroj.tariff.TariffExpiry;
import pl.zdroj.tariff.Tariffs;
import pl.zdroj.text.Refusal;
import pl.zdroj.text.Text;

/** All the tariff folders of a utility. */
public record TariffShelf(List<TariffFolder> folders) {
    /** Reads a folder of tariff folders, or a single one, and refuses with the mistakes of all of them. */
    public static TariffShelf read(Path shelf) {
        if (!Files.isDirectory(shelf)) {
            throw Refusal.of("tariff.no_folder", shelf);
        }
        List<Path> paths = TariffFolder.isOne(shelf)
                ? List.of(shelf)
                : FileNames.list(shelf).stream().filter(TariffFolder::isOne).toList();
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
            mistakes.add(Text.of("tariff.no_folder", shelf));
        }
        if (!mistakes.isEmpty()) {
            throw new Refusal(mistakes);
        }
        Tariffs all = new TariffShelf(folders).tariffs();
        return new TariffShelf(
                folders.stream().map(folder -> afterItsPredecessor(folder, all)).toList());
    }

    private static TariffFolder afterItsPredecessor(TariffFolder folder, Tariffs all) {
        Tariff tariff = folder.tariff();
        List<Text> typos = all.on(tariff.area(), tariff.effectiveFrom().minusDays(1))
                .map(earlier -> LikelyTypos.after(earlier, tariff))
                .orElse(List.of());
        return new TariffFolder(tariff, folder.misprints(), ListUtils.union(folder.warnings(), typos));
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

    /** What a run should mention about the tariffs of an area. */
    public List<Text> warnings(String area, LocalDate today) {
        List<Text> warnings = new ArrayList<>();
        TariffExpiry.warning(tariffs(), area, today).ifPresent(warnings::add);
        for (TariffFolder folder : folders) {
            if (folder.tariff().area().equalsIgnoreCase(area)) {
                warnings.addAll(folder.warnings());
                warnings.addAll(new TariffShelf(List.of(folder)).beginningAfter(today.plusMonths(10)));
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
