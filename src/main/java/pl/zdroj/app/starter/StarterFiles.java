package pl.zdroj.app.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Language;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Resources;
import pl.zdroj.platform.text.Text;
import pl.zdroj.register.formats.InputKind;

/** The files of a new working folder, by their paths in it. They ship inside the program. */
public record StarterFiles(Map<String, byte[]> files) {
    private static final String BYTE_ORDER_MARK = "\ufeff";

    /** A commented job file, the real tariffs, and input files that have only their headers. */
    public static StarterFiles templates(Language language) throws IOException {
        Map<String, byte[]> files = new TreeMap<>(withoutInput(language).files());
        for (InputKind kind : EnumSet.complementOf(EnumSet.of(InputKind.BANK))) {
            files.put(
                    "input/" + kind.code() + ".csv",
                    (BYTE_ORDER_MARK + String.join(";", kind.templateColumns()) + "\r\n").getBytes(UTF_8));
        }
        return new StarterFiles(files);
    }

    public static StarterFiles withoutInput(Language language) throws IOException {
        Map<String, byte[]> files = bundled("starter/input/");
        files.keySet().removeIf(name -> !name.startsWith("tariffs/") || name.startsWith("tariffs/demo-"));
        files.put("job.yaml", Resources.bytes("/starter/job_" + language.tag() + ".yaml"));
        return new StarterFiles(files);
    }

    /** The project's own demo, with its paths moved from jobs/ to the new folder. */
    public static StarterFiles demo() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        bundled("starter/input/")
                .forEach((name, content) -> files.put(name.startsWith("tariffs/") ? name : "input/" + name, content));
        bundled("starter/jobs/")
                .forEach((name, content) -> files.put(
                        name.replace("demo", "job"),
                        new String(content, UTF_8)
                                .replace("../input/tariffs", "tariffs")
                                .replace("../output/demo-data", "data")
                                .replace("../", "")
                                .replace("jobs/demo", "job")
                                .getBytes(UTF_8)));
        return new StarterFiles(files);
    }

    /** It never overwrites anything. */
    public void writeTo(Path folder) {
        List<String> taken = files.keySet().stream()
                .filter(name -> Files.exists(folder.resolve(name)))
                .toList();
        if (!taken.isEmpty()) {
            throw Refusal.of("init.taken", folder, Text.firstOf(taken, 3));
        }
        try {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                Files.createDirectories(requireNonNull(path.getParent()));
                Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException e) {
            throw Refusal.of("init.unwritable", folder, Causes.of(e));
        }
    }

    private static Map<String, byte[]> bundled(String root) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Resource resource :
                new PathMatchingResourcePatternResolver().getResources("classpath:" + root + "**/*.*")) {
            files.put(
                    StringUtils.substringAfterLast(resource.getURL().toString(), root),
                    resource.getContentAsByteArray());
        }
        return files;
    }
}
