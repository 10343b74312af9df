package pl.zdroj.app.console;

import java.time.Clock;
import java.util.function.Function;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpMethod;
import org.springframework.security.authentication.AuthenticationManager;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.ProviderManager;
import org.springframework.security.authorization.AuthorizationDecision;
import org.springframework.security.authorization.AuthorizationManager;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.RequestAuthorizationContext;
import org.springframework.security.web.savedrequest.HttpSessionRequestCache;
import pl.zdroj.platform.web.Access;
import pl.zdroj.platform.web.LoginThrottle;
import pl.zdroj.platform.web.PageRequest;
import pl.zdroj.platform.web.Users;

/** Who may do what. Looking takes a login; anything else takes the right role and a CSRF token. */
@Configuration(proxyBeanMethods = false)
@EnableWebSecurity
class AccessRules {
    private static final String POLICY =
            "default-src 'none'; style-src 'self'; script-src 'self'; connect-src 'self'; img-src data:; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

    private final Users users;
    private final AuthenticationManager logins;

    AccessRules(Users users, Clock clock) {
        this.users = users;
        logins = new ProviderManager(new LoginThrottle(users, clock));
    }

    /** Prometheus logs in with each request, and keeps no session. */
    @Bean
    @org.springframework.core.annotation.Order(1)
    SecurityFilterChain metricsChain(HttpSecurity http) {
        return http.securityMatcher("/metrics")
                .authenticationManager(logins)
                .authorizeHttpRequests(requests -> requests.anyRequest().access(allowing(Access::toOpen)))
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .httpBasic(Customizer.withDefaults())
                .build();
    }

    @Bean
    SecurityFilterChain pagesChain(HttpSecurity http) {
        return http.authenticationManager(logins)
                .authorizeHttpRequests(requests -> requests.requestMatchers(
                                "/login",
                                "/health",
                                "/console.css",
                                "/console.js",
                                "/reader.css",
                                "/reader.js",
                                "/reader-offline.js",
                                "/language/*",
                                "/error")
                        .permitAll()
                        .requestMatchers(HttpMethod.GET)
                        .access(allowing(Access::toOpen))
                        .anyRequest()
                        .access(allowing(Access::toPost)))
                .formLogin(form -> form.loginPage("/login")
                        .failureHandler((request, response, failure) -> response.sendRedirect(
                                failure instanceof LockedException ? "/login?failed=wait" : "/login?failed=wrong")))
                .requestCache(cache -> cache.requestCache(pagesOnly()))
                .logout(logout -> logout.logoutSuccessUrl("/login"))
                .headers(headers -> headers.addHeaderWriter((request, response) -> {
                    // A run's report carries its own policy, and a PDF's viewer needs none.
                    if (!request.getRequestURI().startsWith("/view/")) {
                        response.setHeader("Content-Security-Policy", POLICY);
                    }
                }))
                .build();
    }

    /** By the decoded path, which is the one that finds the page. */
    private AuthorizationManager<RequestAuthorizationContext> allowing(Function<String, Access> needed) {
        return (authentication, request) ->
                new AuthorizationDecision(LoginThrottle.Login.of(authentication.get(), users)
                        .filter(login -> needed.apply(request.getRequest().getServletPath())
                                .isGivenTo(login.user().right()))
                        .isPresent());
    }

    /** After logging in a person returns to the page that they asked for, and not to what its script did. */
    @SuppressWarnings("NullAway") // Spring documents null as "add no parameter", and has not annotated it.
    private static HttpSessionRequestCache pagesOnly() {
        HttpSessionRequestCache cache = new HttpSessionRequestCache();
        cache.setMatchingRequestParameterName(null);
        cache.setRequestMatcher(request -> request.getMethod().equals("GET")
                && request.getHeader(PageRequest.BY_SCRIPT) == null
                && !request.getServletPath().contains("."));
        return cache;
    }
}
