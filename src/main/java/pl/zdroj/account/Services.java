package pl.zdroj.account;

import java.util.List;
import java.util.stream.Stream;
import pl.zdroj.tariff.Service;
import pl.zdroj.values.Keyword;

/** Which of the two services something applies to. */
public enum Services implements Keyword {
    WATER,
    SEWAGE,
    BOTH;

    public boolean include(Service service) {
        return this == BOTH || name().equals(service.name());
    }

    public List<Service> each() {
        return Stream.of(Service.values()).filter(this::include).toList();
    }
}
