package pl.zdroj.rating.account;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.zdroj.platform.values.Address;

class CustomerNamesTest {
    private static Buyer buyer(String name, String nip) {
        return new Buyer(new Address(name, "ul. Łąkowa 1", "00-901", "Przykładowo"), nip);
    }

    @ParameterizedTest
    @CsvSource({
        "Anna Wróbel,, ANNA  WROBEL,, true",
        "Anna Wróbel,, Wróbel Anna,, true",
        "Anna Wróbel,, AnnaWróbel,, true",
        "Michał Kos-Bąk,, Michal Kos Bak,, true",
        "Anna Wrubel,, Anna Wróbel,, true",
        "Ana Wórbel,, Anna Wróbel,, true",
        "Jan Kowaslki,, Jan Kowalski, 2222222222, true",
        "Bar Pstrąg, 2222222222, Bar „Pstrąg”, 3333333333, true",
        "Bar Pstrąg, 2222222222, Karczma Nad Wodą, 2222222222, true",
        "Anna Wróbel,, Anna Kowalska,, false",
        "Anna Wróbel,, Jan Wróbel,, false",
        "Anna Wróbel,, Anna i Jan Wróbel,, false",
        "Anna Wróbel,, Hanna Wróbel,, false",
        "Ewa Lis,, Ewa Kos,, false",
        "Stanisław Nowak,, Stanisława Nowak,, false",
        "Marian Nowak,, Maria Nowak,, false",
        "J. Nowak,, M. Nowak,, false",
        "Wspólnota Polna 11,, Wspólnota Polna 12,, false",
        "Budex, 2222222222, Budox, 3333333333, false"
    })
    void aNameWrittenAnotherWayIsNoOtherPerson(
            String one, String itsNip, String other, String othersNip, boolean same) {
        assertThat(buyer(one, itsNip).isSamePersonAs(buyer(other, othersNip))).isEqualTo(same);
        assertThat(buyer(other, othersNip).isSamePersonAs(buyer(one, itsNip))).isEqualTo(same);
    }
}
