package pl.zdroj.tariffs.model;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

public enum Service implements Labelled {
    WATER,
    SEWAGE;

    @Override
    public Text label() {
        return Text.of("service." + code());
    }
}
