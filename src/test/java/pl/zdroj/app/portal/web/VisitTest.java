package pl.zdroj.app.portal.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VisitTest {
    @Test
    void anIpv6SubscriberIsOneNetworkHoweverTheAddressIsSpelt() {
        assertThat(Stream.of("2001:db8::1", "2001:db8::2", "2001:DB8:0:0:1:2:3:4")
                        .map(Visit::networkOf))
                .containsOnly("20010db800000000");
        assertThat(Stream.of("2001:db8::1", "2001:db8:0:1::1", "192.0.2.1", "192.0.2.2", "no:address")
                        .map(Visit::networkOf))
                .doesNotHaveDuplicates();
    }
}
