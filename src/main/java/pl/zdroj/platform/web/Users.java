package pl.zdroj.platform.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Refusal;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;

/** The console's users. */
public record Users(UsersFile file) {
    static final int HASH_COST = 12;
    static final PasswordEncoder HASHES = new BCryptPasswordEncoder(HASH_COST);

    private static final int SHORTEST_PASSWORD = 10;
    /** The most that bcrypt reads. */
    private static final int LONGEST_PASSWORD_BYTES = 72;

    public enum Right implements Labelled {
        VIEWER,
        OPERATOR,
        /** A viewer who also sees to payments. */
        CASHIER,
        /** An operator who also manages users. */
        ADMIN,
        /** Sees their own routes' meters, and nothing else. */
        READER;

        @Override
        public Text label() {
            return Text.of("right." + code());
        }
    }

    /** @param routes a reader's */
    public record User(Right right, String hash, List<String> routes) {}

    public boolean isEmpty() {
        return byName().isEmpty();
    }

    public Optional<User> find(String name) {
        return Optional.ofNullable(byName().get(name));
    }

    /**
     * Adds a user, or changes just what is given. Returns their role.
     *
     * @param right none to leave it, or for a new viewer
     * @param routes none to leave a reader's
     * @param password none to leave it
     */
    public Right save(String name, @Nullable Right right, List<String> routes, @Nullable String password)
            throws IOException {
        if (!name.matches("[\\p{L}0-9._@-]{1,60}")) {
            throw Refusal.of("user.bad_name", name);
        }
        String hash = password == null ? null : hashOf(password);
        Map<String, User> saved = change(users -> users.put(name, changed(users.get(name), right, routes, hash)));
        return requireNonNull(saved.get(name)).right();
    }

    private static User changed(@Nullable User old, @Nullable Right right, List<String> routes, @Nullable String hash) {
        User base = old == null ? new User(Right.VIEWER, "", List.of()) : old;
        Right role = requireNonNullElse(right, base.right());
        List<String> own = routes.isEmpty() && role == Right.READER ? base.routes() : routes;
        if ((role == Right.READER) == own.isEmpty()) {
            throw Refusal.of("user.routes");
        } else if (old == null && hash == null) {
            throw Refusal.of("user.bad_password", SHORTEST_PASSWORD, LONGEST_PASSWORD_BYTES);
        }
        return new User(role, requireNonNullElse(hash, base.hash()), own);
    }

    /** The role is whatever it is by then, and somebody who has been removed meanwhile stays so. */
    public void changeOwnPassword(String name, String present, String password) throws IOException {
        String known = find(name)
                .map(User::hash)
                .filter(hash -> HASHES.matches(present, hash))
                .orElseThrow(() -> Refusal.of("user.wrong_password"));
        String hash = hashOf(password);
        change(users -> {
            User user = users.get(name);
            if (user == null || !user.hash().equals(known)) {
                throw Refusal.of("user.wrong_password");
            }
            users.put(name, new User(user.right(), hash, user.routes()));
        });
    }

    private static String hashOf(String password) {
        if (password.length() < SHORTEST_PASSWORD || password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES) {
            throw Refusal.of("user.bad_password", SHORTEST_PASSWORD, LONGEST_PASSWORD_BYTES);
        }
        return requireNonNull(HASHES.encode(password));
    }

    public void remove(String name) throws IOException {
        change(users -> {
            if (users.remove(name) == null) {
                throw Refusal.of("user.unknown", name);
            }
        });
    }

    public Map<String, User> byName() {
        return parsed(Uncheck.get(file::lines));
    }

    private Map<String, User> change(Consumer<Map<String, User>> change) throws IOException {
        Map<String, User> users = new TreeMap<>();
        file.change(lines -> {
            users.putAll(parsed(lines));
            change.accept(users);
            return users.entrySet().stream()
                    .map(user -> line(user.getKey(), user.getValue()))
                    .toList();
        });
        return users;
    }

    private static Map<String, User> parsed(List<String> lines) {
        return lines.stream()
                .map(StringUtils::split)
                .filter(parts -> parts.length >= 3 && Keyword.codes(Right.class).contains(parts[1]))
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
    }

    private static String line(String name, User user) {
        return String.join(" ", name, user.right().code(), user.hash())
                + user.routes().stream()
                        .map(route -> " " + URLEncoder.encode(route, UTF_8))
                        .collect(joining());
    }
}
