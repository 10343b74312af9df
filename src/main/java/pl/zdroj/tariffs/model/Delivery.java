package pl.zdroj.tariffs.model;

import pl.zdroj.platform.text.Labelled;
import pl.zdroj.platform.text.Text;

public enum Delivery implements Labelled {
    PAPER,
    EMAIL,
    KSEF;

    @Override
    public Text label() {
        return Text.of("channel." + code());
    }
}
