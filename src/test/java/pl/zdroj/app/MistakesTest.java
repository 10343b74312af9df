package pl.zdroj.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.testing.Utility;

class MistakesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            job.yaml              | 1111111111     | 1111111112         | job.yaml, line 3, seller.nip: "1111111112" is not a NIP
            job.yaml              | 12874          | 12875              | line 7, seller.bank_account
            job.yaml              | postcode       | postcod            | line 5, seller.postcod: There is no such setting. Did you mean postcode?
            job.yaml              | city: Przykładowo | city: [a        | this is not valid YAML
            job.yaml              | city: Przykładowo | name: Inna      | given twice
            tariffs/t/tariff.yaml | vat: 8         | vat: 0.08          | t/tariff.yaml, line 5, vat
            tariffs/t/tariff.yaml | vat: 8         | vat: {2026-01-01: 8} | No rate applies on 2025-01-01
            tariffs/t/tariff.yaml | months: 120    | ''                 | t/tariff.yaml, months: This setting is required
            tariffs/t/prices.csv  | S,sewage,1,    | S,sewage,13,       | t/groups.csv, line 3, column group: Group S has no price from month 1
            tariffs/t/prices.csv  | W,water        | X,water            | t/prices.csv, line 2, column group: groups.csv has no group X
            tariffs/t/prices.csv  | 5.00           | five               | t/prices.csv, line 2, column price
            tariffs/t/groups.csv  | S,sewage       | W,water            | already listed
            input/meters.csv      | installed      | fitted             | meters.csv, line 1: the header lacks installed
            input/readings.csv    | 2026-02-28     | 02/28/2026         | readings.csv, line 3, column date: 02/28/2026 has the month before the day
            """)
    void aMistakeIsNamedWithItsPlaceAndNothingIsBilled(
            String file, String right, String wrong, String message, @TempDir Path folder) {
        Utility utility = Utility.small(folder).replace(file, right, wrong);

        assertThat(utility.command("run", "--date", "2026-03-02").refusal()).contains(message);
        assertThat(folder.resolve("output")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rnu job.yaml                                   | Unknown command or option: rnu
            run                                            | Missing: JOB
            run nothing.yaml                               | There is no job file
            run JOB --date 31.02.2026                      | is not a date
            run JOB --language de                          | Use one of: pl, en
            explain JOB                                    | exactly one of
            explain JOB --account 001                      | There is no data
            correct JOB --all                              | Missing: --reason
            correct JOB --all --cancel --reason x          | need --number
            """)
    void aWrongCallSaysWhatIsWrong(String call, String message, @TempDir Path folder) {
        Utility utility = Utility.small(folder);

        assertThat(utility.zdroj(Stream.of(call.split(" "))
                                .map(word -> word.replace("JOB", utility.job()))
                                .toArray(String[]::new))
                        .refusal())
                .contains(message);
    }

    @Test
    void aSubsidyAboveThePriceIsRefused(@TempDir Path folder) {
        Utility utility = Utility.small(folder)
                .write("tariffs/t/subsidies.csv", "service,from,to,amount", "water,2026-01-01,,5.01");

        assertThat(utility.command("run").refusal()).contains("more than its price");
    }
}
