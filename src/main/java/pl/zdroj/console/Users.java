package pl.zdroj.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import pl.zdroj.store.WholeFiles;
import pl.zdroj.text.Refusal;
import pl.zdroj.values.Keyword;

/** The console's users, in a file beside the database, so that they can be managed while it is in use. */
public record Users(Path folder) {
    static final PasswordEncoder HASHES = new BCryptPasswordEncoder(12);

    private static final int SHORTEST_PASSWORD = 10;
    /** The most that bcrypt reads. */
    private static final int LONGEST_PASSWORD_BYTES = 72;

    public enum Right implements Keyword {
        VIEWER,
        OPERATOR,
        /** A viewer who also sees to payments. */
        CASHIER,
        /** An operator who also manages users. */
        ADMIN,
        /** Sees their own routes' meters, and nothing else. */
        READER
    }

    /** @param routes a reader's */
    record User(Right right, String hash, List<String> routes) {}

    private Path file() {
        return folder.resolve("users.txt");
    }

    boolean isEmpty() {
        return byName().isEmpty();
    }

    Optional<User> find(String name) {
        return Optional.ofNullable(byName().get(name));
    }

    /** The password stays. */
    void changeRight(String name, Right right, List<String> routes) throws IOException {
        Map<String, User> users = byName();
        users.put(
                name,
                new User(
                        right,
                        find(name)
                                .orElseThrow(() -> Refusal.of("user.unknown", name))
                                .hash(),
                        checked(right, routes)));
        save(users);
    }

    private static List<String> checked(Right right, List<String> routes) {
        if ((right == Right.READER) == routes.isEmpty()) {
            throw Refusal.of("user.routes");
        }
        return routes;
    }

    public void put(String name, Right right, String password) throws IOException {
        put(name, right, password, List.of());
    }

    public void put(String name, Right right, String password, List<String> routes) throws IOException {
        if (!name.matches("[\\p{L}0-9._@-]{1,60}")) {
            throw Refusal.of("user.bad_name", name);
        } else if (password.length() < SHORTEST_PASSWORD || password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES) {
            throw Refusal.of("user.bad_password", SHORTEST_PASSWORD, LONGEST_PASSWORD_BYTES);
        }
        Map<String, User> users = byName();
        users.put(name, new User(right, requireNonNull(HASHES.encode(password)), checked(right, routes)));
        save(users);
    }

    public void remove(String name) throws IOException {
        Map<String, User> users = byName();
        if (users.remove(name) == null) {
            throw Refusal.of("user.unknown", name);
        }
        save(users);
    }

    Map<String, User> byName() {
        try {
            return (Files.exists(file()) ? Files.readAllLines(file()) : List.<String>of())
                    .stream()
                            .map(StringUtils::split)
                            .filter(parts -> parts.length >= 3
                                    && Keyword.codes(Right.class).contains(parts[1]))
                            .collect(toMap(
                                    parts -> parts[0],
                                    parts -> new User(
                                            Keyword.of(Right.class, parts[1]),
                                            parts[2],
                                            Stream.of(parts)
                                                    .skip(3)
                                                    .map(route -> URLDecoder.decode(route, UTF_8))
                                                    .toList()),
                                    (earlier, later) -> later,
                                    TreeMap::new));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void save(Map<String, User> users) throws IOException {
        Files.createDirectories(folder);
        String text = users.entrySet().stream()
                .map(user -> String.join(
                                " ",
                                user.getKey(),
                                user.getValue().right().code(),
                                user.getValue().hash())
                        + user.getValue().routes().stream()
                                .map(route -> " " + URLEncoder.encode(route, UTF_8))
                                .collect(joining())
                        + "\n")
                .collect(joining());
        WholeFiles.writeOne(file(), out -> out.write(text.getBytes(UTF_8)));
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(file(), PosixFilePermissions.fromString("rw-------"));
        }
    }
}
