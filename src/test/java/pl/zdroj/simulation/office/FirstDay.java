package pl.zdroj.simulation.office;

import java.nio.file.Path;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import pl.zdroj.simulation.model.Prices;
import pl.zdroj.simulation.model.Town;
import pl.zdroj.testing.Utility;

/** Sets Zdrój up for the town: its job, its tariff, its users and its first import. */
public final class FirstDay {
    public static final String HEAD = "halina";
    public static final String CLERK = "anna";
    public static final String CASHIER = "kasia";
    public static final String READER = "olek";

    private static final String DUNNING = """
            dunning:
              interest_minimum: 1
              limitation_years: 1
              water_point: zdrój przy ul. Źródlanej 1
              mayor: {name: Wójt Gminy Przykładowo, street: Rynek 1, postcode: 00-950, city: Przykładowo}
              inspector: {name: Inspektor Sanitarny, street: ul. Długa 2, postcode: 00-950, city: Przykładowo}""";

    private FirstDay() {}

    public static Utility files(Path folder, Town town) {
        Utility utility = new Utility(folder)
                .write("job.yaml", Utility.JOB, "account_prefix: 1090 1014 0001", DUNNING)
                .append("job.yaml", "go_live: " + Town.FIRST_DAY, "retention_years: 1")
                .write(
                        "tariffs/first/tariff.yaml",
                        "area: town",
                        "name: Taryfa",
                        "effective_from: " + Prices.FIRST_TARIFF,
                        "months: 48",
                        "vat: 8")
                .write("tariffs/first/groups.csv", Prices.GROUPS)
                .write("tariffs/first/prices.csv", new Prices().table(Prices.FIRST_TARIFF));
        return FirstImport.write(utility, town);
    }

    public static void open(Installation zdroj) {
        zdroj.moveTo(Town.FIRST_DAY);
        zdroj.utility.environment.put("ZDROJ_PASSWORD", Staff.PASSWORD);
        zdroj.command("import").succeeded();
        // The command's own hashes take seconds on purpose, at every login too.
        String hash = new BCryptPasswordEncoder(4).encode(Staff.PASSWORD);
        zdroj.utility.write(
                "data/users.txt",
                HEAD + " admin " + hash,
                CLERK + " operator " + hash,
                CASHIER + " cashier " + hash,
                READER + " reader " + hash + " R1 R2");
        zdroj.start();
    }
}
