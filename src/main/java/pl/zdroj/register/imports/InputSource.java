package pl.zdroj.register.imports;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.change.ChangeAuthor;
import pl.zdroj.platform.table.Mapping;
import pl.zdroj.register.bank.AccountHolder;
import pl.zdroj.register.formats.InputKind;
import pl.zdroj.tariffs.model.Condition;
import pl.zdroj.tariffs.model.Tariffs;

/**
 * Where input files are, and how they are to be read.
 *
 * @param facts the columns of accounts that some tariff asks about
 * @param author who has them imported
 * @param thorough whether the ignored columns of unchanged files are listed too
 * @param upload the only file to read, if it is one
 */
public record InputSource(
        Path folder,
        Map<InputKind, Mapping> mappings,
        AccountHolder holder,
        Set<String> facts,
        String author,
        boolean thorough,
        @Nullable UploadedFile upload) {
    public InputSource(Path folder, Map<InputKind, Mapping> mappings, AccountHolder holder) {
        this(folder, mappings, holder, Set.of(), System.getProperty("user.name"), false, null);
    }

    public InputSource forRun(Tariffs tariffs, @Nullable ChangeAuthor by, boolean check) {
        return new InputSource(
                folder, mappings, holder, factsOf(tariffs), by == null ? author : by.who(), check, upload);
    }

    public static Set<String> factsOf(Tariffs tariffs) {
        return tariffs.all().stream()
                .flatMap(tariff -> Stream.concat(
                        tariff.groups().stream().flatMap(group -> group.criteria().keySet().stream()),
                        tariff.subsidies().stream()
                                .flatMap(subsidy -> Stream.ofNullable(subsidy.only()))
                                .map(Condition::column)))
                .collect(toSet());
    }

    public Mapping mapping(InputKind kind) {
        return mappings.getOrDefault(kind, Mapping.NONE);
    }

    public Mapping mapping(InputKind kind, String file) {
        Optional<Mapping> own = upload != null && upload.name().equals(file)
                ? Optional.ofNullable(upload.mapping())
                : new FileMappings(folder).of(file);
        return own.orElseGet(() -> mapping(kind));
    }

    public InputSource only(UploadedFile file) {
        return new InputSource(folder, mappings, holder, facts, author, thorough, file);
    }
}
