package pl.zdroj.app.settings;

import java.net.URI;
import java.net.URISyntaxException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.collections4.ListUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.channels.DeliverySettings;
import pl.zdroj.delivery.ksef.client.Announcements;
import pl.zdroj.delivery.ksef.client.KsefSettings;
import pl.zdroj.platform.db.Secret;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.mail.MailSettings;
import pl.zdroj.platform.table.Yaml;
import pl.zdroj.platform.values.DayRange;
import pl.zdroj.platform.values.Hosts;

/** Reads a job's {@code paper}, {@code email} and {@code ksef}. */
final class ChannelSettings {
    private static final Pattern TENANT = Pattern.compile("[A-Za-z0-9][A-Za-z0-9.-]{0,252}");

    private ChannelSettings() {}

    static DeliverySettings read(Yaml job, JobPaths paths) {
        return new DeliverySettings(
                job.get("paper")
                        .allowing("documents_per_file")
                        .get("documents_per_file")
                        .orElse(count -> count.whole(1, 2000), 500),
                job.get("email").optional(email -> email(email, paths)),
                ksef(job.get("ksef"), announcements(job), paths));
    }

    private static MailSettings email(Yaml email, JobPaths paths) {
        Secret password = SecretSettings.read(email, "password", paths);
        email.allowing(
                "host",
                "port",
                "security",
                "username",
                "password_env",
                "password_file",
                "oauth",
                "trust",
                "from",
                "operator",
                "per_minute",
                "retry_seconds");
        String host = email.get("host").text();
        MailSettings.Security security = email.get("security")
                .orElse(word -> word.keyword(MailSettings.Security.class), MailSettings.Security.STARTTLS);
        MailSettings.Login login = mailLogin(email, password, paths);
        if (login != null && security == MailSettings.Security.NONE && !Hosts.isLoopback(host)) {
            throw email.get("security").bad("mail.password_in_clear");
        }
        return new MailSettings(
                host,
                email.get("port").orElse(JobSettings::port, security.usualPort()),
                security,
                login,
                email.get("trust").optional(paths::of),
                address(email.get("from")),
                email.get("operator").optional(ChannelSettings::address),
                email.get("per_minute").orElse(rate -> rate.whole(1, 60_000), MailSettings.USUAL_PER_MINUTE),
                Duration.ofSeconds(email.get("retry_seconds").orElse(seconds -> seconds.whole(0, 3600), 15)));
    }

    private static MailSettings.@Nullable Login mailLogin(Yaml email, @Nullable Secret password, JobPaths paths) {
        Yaml username = email.get("username");
        Yaml oauth = email.get("oauth");
        if (oauth.isPresent() && password != null) {
            throw oauth.bad("cli.one_of", "password_env, password_file, oauth");
        } else if (oauth.isPresent()) {
            return tokenLogin(username.orElse(Yaml::text, address(email.get("from"))), oauth, paths);
        } else if ((password == null) == username.isPresent()) {
            throw email.bad("mail.half_a_login");
        }
        return password == null ? null : new MailSettings.ByPassword(username.text(), password);
    }

    private static MailSettings.ByToken tokenLogin(String username, Yaml oauth, JobPaths paths) {
        Secret secret = SecretSettings.read(oauth, "client_secret", paths);
        oauth.allowing("tenant", "token_url", "scope", "client_id", "client_secret_env", "client_secret_file");
        Yaml url = oauth.get("token_url");
        if (url.isPresent() == oauth.get("tenant").isPresent()) {
            throw oauth.bad("cli.one_of", "tenant, token_url");
        } else if (secret == null) {
            throw oauth.bad("cli.one_of", "client_secret_env, client_secret_file");
        }
        return new MailSettings.ByToken(
                username,
                url.isPresent()
                        ? url.parsed(ChannelSettings::safeAddress, "ksef.bad_url")
                        : MailSettings.ByToken.atMicrosoft(oauth.get("tenant")
                                .parsed(
                                        name -> Optional.of(name).filter(TENANT.asMatchPredicate()),
                                        "mail.bad_tenant")),
                oauth.get("scope").orElse(Yaml::text, MailSettings.ByToken.MICROSOFT_SCOPE),
                oauth.get("client_id").text(),
                secret);
    }

    private static String address(Yaml address) {
        return address.parsed(MailSettings::address, "mail.bad_address");
    }

    private static KsefSettings ksef(Yaml ksef, Announcements announced, JobPaths paths) {
        KsefSettings.Login login = login(ksef, paths);
        ksef.allowing(
                "environment",
                "url",
                "token_env",
                "token_file",
                "certificate",
                "key",
                "password_env",
                "password_file",
                "fingerprint",
                "schema",
                "invoices_per_session",
                "part_bytes",
                "wait_seconds",
                "failures",
                "unavailable");
        // Sending cannot be undone, so where it goes is never a default.
        KsefSettings.Environment environment =
                login == null && !ksef.get("environment").isPresent()
                        ? KsefSettings.Environment.PRODUCTION
                        : ksef.get("environment").keyword(KsefSettings.Environment.class);
        return new KsefSettings(
                ksef.get("url")
                        .orElse(url -> url.parsed(ChannelSettings::safeAddress, "ksef.bad_url"), environment.api()),
                environment.site(),
                login,
                ksef.get("schema").optional(paths::of),
                ksef.get("invoices_per_session")
                        .orElse(count -> count.whole(1, KsefSettings.MOST_INVOICES), KsefSettings.MOST_INVOICES),
                ksef.get("part_bytes")
                        .orElse(size -> size.whole(1000, KsefSettings.MOST_PART_BYTES), KsefSettings.MOST_PART_BYTES),
                Duration.ofSeconds(ksef.get("wait_seconds").orElse(seconds -> seconds.whole(0, 86_400), 900)),
                announced);
    }

    /** Failures may also be listed under {@code jpk}. */
    static Announcements announcements(Yaml job) {
        return new Announcements(
                ListUtils.union(
                        days(job.get("ksef").get("failures")),
                        days(job.get("jpk").get("ksef_failures"))),
                days(job.get("ksef").get("unavailable")));
    }

    private static List<DayRange> days(Yaml list) {
        return list.items().stream()
                .map(days -> {
                    LocalDate from = days.allowing("from", "to").get("from").date();
                    LocalDate to = days.get("to").date();
                    return DayRange.ifAny(from, to)
                            .orElseThrow(() -> days.get("to").bad("cell.before_start", to, from));
                })
                .toList();
    }

    private static KsefSettings.@Nullable Login login(Yaml ksef, JobPaths paths) {
        Secret token = SecretSettings.read(ksef, "token", paths);
        Secret password = SecretSettings.read(ksef, "password", paths);
        Yaml certificate = ksef.get("certificate");
        if (token != null && certificate.isPresent()) {
            throw certificate.bad("cli.one_of", "token_env, token_file, certificate");
        }
        return token != null
                ? new KsefSettings.ByToken(token)
                : certificate.optional(file -> new KsefSettings.ByCertificate(
                        paths.of(file),
                        ksef.get("key").optional(paths::of),
                        password,
                        ksef.get("fingerprint").orElse(Yaml::yes, false)));
    }

    private static Optional<URI> safeAddress(String text) {
        try {
            return Optional.of(new URI(StringUtils.stripEnd(text, "/"))).filter(KsefSettings::isSafe);
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }
}
