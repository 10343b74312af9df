package pl.zdroj.simulation.office;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.lang3.StringUtils;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import pl.zdroj.simulation.model.Contract;
import pl.zdroj.simulation.model.Person;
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
              water_point: zdrój przy ul. Źródlanej 1
              mayor: {name: Wójt Gminy Przykładowo, street: Rynek 1, postcode: 00-950, city: Przykładowo}
              inspector: {name: Inspektor Sanitarny, street: ul. Długa 2, postcode: 00-950, city: Przykładowo}""";

    private FirstDay() {}

    public static Utility files(Path folder, Town town) {
        return new Utility(folder)
                .write("job.yaml", Utility.JOB, "account_prefix: 1090 1014 0001", DUNNING)
                .write(
                        "tariffs/first/tariff.yaml",
                        "area: town",
                        "name: Taryfa",
                        "effective_from: 2025-06-17",
                        "months: 48",
                        "vat: 8")
                .write("tariffs/first/groups.csv", "group,service", "W,water", "S,sewage")
                .write(
                        "tariffs/first/prices.csv",
                        "group,service,from_month,price,fee",
                        "W,water,1,5.17,10.30",
                        "W,water,13,5.43,10.90",
                        "W,water,25,5.61,11.20",
                        "S,sewage,1,9.89,14.10",
                        "S,sewage,13,10.37,14.70",
                        "S,sewage,25,10.93,15.40")
                .write(
                        "input/accounts.csv",
                        rows(
                                "account,name,nip,email,street,postcode,city,area,class,services,cycle,route,delivery,start",
                                town,
                                FirstDay::account))
                .write(
                        "input/meters.csv",
                        rows(
                                "meter,account,role,installed",
                                town,
                                one -> List.of(one.house.meter().id(), one.account, "main", "2025-01-01")))
                .write(
                        "input/readings.csv",
                        rows(
                                "meter,date,value",
                                town,
                                one -> List.of(
                                        one.house.meter().id(),
                                        one.house.meter().fitted(),
                                        one.house.meter().first())));
    }

    private static List<Object> account(Contract contract) {
        Person person = contract.person;
        return List.of(
                contract.account,
                person.name,
                person.nip,
                person.email,
                contract.house.street,
                "00-901,Przykładowo,town",
                person.isFirm() ? "business" : "household",
                "both",
                contract.house.cycle,
                contract.house.route,
                person.isFirm() ? "ksef" : person.wantsEmail ? "email" : "paper",
                contract.first);
    }

    private static String rows(String header, Town town, Function<Contract, List<Object>> row) {
        return town.contracts.stream()
                .map(contract -> StringUtils.join(row.apply(contract), ","))
                .collect(joining("\n", header + "\n", ""));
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
