package pl.zdroj.app.settings;

import pl.zdroj.platform.table.Yaml;

/**
 * Where the customers' portal listens.
 *
 * @param url as customers type it, with no slash at its end; links in mail lead there, whatever host a request names
 * @param proxy the address of the only machine that is believed when it says whose request it passes on
 */
public record PortalSettings(String url, String address, int port, String proxy) {
    static PortalSettings read(Yaml portal) {
        portal.allowing("url", "address", "port", "proxy");
        return new PortalSettings(
                portal.get("url")
                        .matching("https?://[A-Za-z0-9.-]+(?::[0-9]{1,5})?/?", "job.bad_web_address")
                        .replaceFirst("/$", ""),
                portal.get("address").orElse(Yaml::text, "127.0.0.1"),
                portal.get("port").orElse(port -> port.whole(0, 65_535), 8090),
                portal.get("proxy").orElse(Yaml::text, "127.0.0.1"));
    }

    public boolean isSecure() {
        return url.startsWith("https:");
    }
}
