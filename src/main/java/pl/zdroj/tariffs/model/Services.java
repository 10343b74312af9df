package pl.zdroj.tariffs.model;

import java.util.List;
import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

/** Which of the two services something applies to. */
public enum Services implements Labelled {
    WATER(Service.WATER),
    SEWAGE(Service.SEWAGE),
    BOTH(Service.WATER, Service.SEWAGE),
    /** A buyer with no supply. */
    NONE;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Service> each;

    Services(Service... each) {
        this.each = List.of(each);
    }

    public boolean include(Service service) {
        return each.contains(service);
    }

    public List<Service> each() {
        return each;
    }

    @Override
    public Text label() {
        return Text.of("services." + code());
    }
}
