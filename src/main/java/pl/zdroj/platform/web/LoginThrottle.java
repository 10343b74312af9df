package pl.zdroj.platform.web;

import java.security.Principal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.collections4.map.LRUMap;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.crypto.bcrypt.BCrypt;
import org.springframework.security.web.authentication.WebAuthenticationDetails;

/** Checks passwords. After three wrong ones, a name or an address waits twice as long for each further try. */
public final class LoginThrottle implements AuthenticationProvider {
    private static final int FREE_TRIES = 3;
    private static final int MOST_DOUBLINGS = 9;
    private static final int REMEMBERED = 10_000;

    private final Users users;
    private final Clock clock;
    private final Map<String, Misses> misses = new LRUMap<>(REMEMBERED);
    /** So that an unknown name takes as long as a known one. Making a real one would delay the console's start. */
    private final String decoyHash = BCrypt.gensalt(Users.HASH_COST) + ".".repeat(31);

    private record Misses(int count, Instant last) {
        boolean barAt(Instant now) {
            return count >= FREE_TRIES
                    && now.isBefore(last.plusSeconds(2L << Math.min(count - FREE_TRIES, MOST_DOUBLINGS)));
        }
    }

    public LoginThrottle(Users users, Clock clock) {
        this.users = users;
        this.clock = clock;
    }

    /** One at a time, or a burst of guesses would all be let through before the first had failed. */
    @Override
    public synchronized Authentication authenticate(Authentication attempt) {
        String name = StringUtils.left(attempt.getName(), 100);
        List<String> keys = List.of(
                "name " + name,
                "from " + (attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : ""));
        if (keys.stream().map(misses::get).anyMatch(missed -> missed != null && missed.barAt(clock.instant()))) {
            throw new LockedException("Too many wrong passwords");
        }
        Optional<Users.User> user = users.find(name);
        if (!Users.HASHES.matches(
                        String.valueOf(attempt.getCredentials()),
                        user.map(Users.User::hash).orElse(decoyHash))
                || user.isEmpty()) {
            keys.forEach(key -> misses.merge(
                    key, new Misses(1, clock.instant()), (before, now) -> new Misses(before.count() + 1, now.last())));
            throw new BadCredentialsException("Wrong name or password");
        }
        keys.forEach(misses::remove);
        return UsernamePasswordAuthenticationToken.authenticated(new Login(name, user.get()), null, List.of());
    }

    @Override
    public boolean supports(Class<?> kind) {
        return UsernamePasswordAuthenticationToken.class.isAssignableFrom(kind);
    }

    /** A user as they were on logging in. Removing them, or changing their password or role, ends the login. */
    public record Login(String name, Users.User user) implements Principal {
        @Override
        public String getName() {
            return name;
        }

        @Override
        public String toString() {
            return name;
        }

        public static Optional<Login> of(@Nullable Authentication authentication, Users users) {
            return authentication != null
                            && authentication.getPrincipal() instanceof Login login
                            && users.find(login.name).equals(Optional.of(login.user))
                    ? Optional.of(login)
                    : Optional.empty();
        }
    }
}
