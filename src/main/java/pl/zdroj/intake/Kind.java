package pl.zdroj.intake;

import java.util.List;
import pl.zdroj.table.Column;
import pl.zdroj.values.Keyword;

/** The kinds of input file, in the order of import: each may refer to those before it. */
public enum Kind implements Keyword {
    NORMS("normy"),
    ACCOUNTS("odbiorcy"),
    METERS("wodomierze"),
    UNMETERED("ryczalty"),
    SAMPLES("probki"),
    LIMITS("limity"),
    READINGS("odczyty"),
    BALANCES("salda"),
    PAYMENTS("wplaty"),
    BANK("wyciagi"),
    INTEREST("odsetki"),
    ITEMS("cennik"),
    CHARGES("oplaty");

    private final String polishName;

    Kind(String polishName) {
        this.polishName = polishName;
    }

    /** What its files and its folder may be called. */
    public List<String> names() {
        return List.of(code(), polishName);
    }

    /** The headers of an empty file to fill in. */
    public List<String> templateColumns() {
        return format().columns().stream().map(Column::name).toList();
    }

    RowFormat<?> format() {
        return switch (this) {
            case NORMS -> new NormFormat();
            case ACCOUNTS -> new AccountFormat();
            case METERS -> new MeterFormat();
            case UNMETERED -> new UnmeteredFormat();
            case SAMPLES -> new SampleFormat();
            case LIMITS -> new LimitFormat();
            case READINGS -> new ReadingFormat();
            case BALANCES -> new OpeningFormat();
            case PAYMENTS, BANK -> new PaymentFormat();
            case INTEREST -> new InterestFormat();
            case ITEMS -> new ItemFormat();
            case CHARGES -> new ChargeFormat();
        };
    }
}
