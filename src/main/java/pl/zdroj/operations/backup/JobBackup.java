package pl.zdroj.operations.backup;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.files.WholeFiles;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.text.Causes;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.web.UsersFile;
import pl.zdroj.register.imports.MappingFile;

/** What a backup may hold besides the database: the job file, its logo and mapping, the tariffs and the console's users. Never a secret. */
public record JobBackup(Path backup) {
    private static final String JOB = "job/job.yaml";
    private static final String LOGO = "job/logo";
    private static final String MAPPING = "job/mapping.yaml";
    private static final String USERS = "job/users.txt";
    private static final String TARIFFS = "job/tariffs/";

    /** The files, by their names in a backup. */
    static Map<String, Path> files(JobFiles job) throws IOException {
        Map<String, Path> files = new TreeMap<>(Map.of(
                JOB,
                job.file(),
                USERS,
                job.users().path(),
                MAPPING,
                MappingFile.of(job.file()).path()));
        logo(job.file()).ifPresent(logo -> files.put(LOGO, logo));
        try (Stream<Path> tariffs = Files.walk(job.tariffs(), 2, FileVisitOption.FOLLOW_LINKS)) {
            tariffs.forEach(file -> files.put(
                    TARIFFS + job.tariffs().relativize(file).toString().replace(File.separatorChar, '/'), file));
        }
        files.values().removeIf(file -> !Files.isRegularFile(file));
        return files;
    }

    /** Writes the job file and its logo where they are missing, and says what it did. */
    public List<Text> restoreJob(Path file) throws IOException {
        List<Text> notes = new ArrayList<>();
        try (ZipFile zip = open()) {
            restore(zip, JOB, file, notes);
            restore(zip, MAPPING, MappingFile.of(file).path(), notes);
            if (Files.isRegularFile(file) && logo(file).isPresent()) {
                restore(zip, LOGO, logo(file).get(), notes);
            }
        }
        return notes;
    }

    /** The same for the tariffs and the users. */
    List<Text> restoreRest(JobFiles job) throws IOException {
        List<Text> notes = new ArrayList<>();
        Path tariffs = job.tariffs().toAbsolutePath().normalize();
        try (ZipFile zip = open()) {
            for (String name : zip.stream()
                    .map(ZipEntry::getName)
                    .filter(entry -> entry.startsWith(TARIFFS))
                    .toList()) {
                Path file = tariffs.resolve(name.substring(TARIFFS.length())).normalize();
                if (file.startsWith(tariffs)) {
                    restore(zip, name, file, notes);
                }
            }
            if (job.users().recover()) {
                notes.add(Text.of("user.recovered"));
            } else if (restore(zip, USERS, job.users().path(), notes)) {
                UsersFile.keepPrivate(job.users().path());
            }
        }
        return notes;
    }

    /** A file that is there may be newer than the backup, so it stays. Returns whether one was written. */
    private static boolean restore(ZipFile zip, String name, Path file, List<Text> notes) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return false;
        }
        try (InputStream saved = zip.getInputStream(entry)) {
            if (!Files.exists(file)) {
                Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
                WholeFiles.writeOne(file, saved::transferTo);
                notes.add(Text.of("restore.file", file));
                return true;
            } else if (!Arrays.equals(saved.readAllBytes(), Files.readAllBytes(file))) {
                notes.add(Text.of("restore.file_differs", file, name));
            }
            return false;
        }
    }

    private ZipFile open() {
        try {
            return new ZipFile(backup.toFile());
        } catch (IOException e) {
            throw Refusal.of("backup.unreadable", backup, Causes.of(e));
        }
    }

    private static Optional<Path> logo(Path job) {
        return Optional.ofNullable(
                Yaml.read(job, job.toString()).get("seller").get("logo").optional(new JobPaths(job)::of));
    }
}
