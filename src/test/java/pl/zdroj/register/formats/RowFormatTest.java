package pl.zdroj.register.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.table.BadCell;
import pl.zdroj.platform.table.Column;
import pl.zdroj.platform.table.Row;
import pl.zdroj.rating.account.Account;
import pl.zdroj.register.store.InputTable;
import pl.zdroj.register.store.KeptCells;
import tools.jackson.databind.exc.UnrecognizedPropertyException;

/** The people and firms are invented. */
class RowFormatTest {
    private static final String ACCOUNT = """
            account=7;valid_from=2026-02-01;name=Gmina;street=Rynek;house=1;flat=2;postcode=00-901;city=Przykładowo;nip=2222222222;\
            email=a@example.org;phone=600100200;area=north;class=budget;services=both;reading=remote;cycle=2;cycle_ends=1;\
            delivery=email;start=2026-01-01;end=2026-12-31;building=6;water_group=W1;sewage_group=K1;supply_address=Polna 2;\
            mail_name=Księgowość;mail_street=Krótka 3;mail_postcode=00-902;mail_city=Zmyślin;business=no;interest=civil;\
            recipient_name=Szkoła;recipient_nip=1111111111;recipient_street=Szkolna 4;recipient_postcode=00-903;recipient_city=Wola;\
            route=R1;billing=calendar;read_every=6;forecast=7.5;payer=9;internal=no;known_as=Urząd;fallback_delivery=paper;\
            billed_to=2025-12-31;old_bank_account=61109010140000071219812874;zone=a""";

    private static String example(InputKind kind) {
        return switch (kind) {
            case NORMS -> "norm=1.1;m3_per_month=2.4;name=osoba";
            case ACCOUNTS -> ACCOUNT;
            case METERS ->
                "account=7;meter=M1;role=main;installed=2026-01-01;removed=2026-06-01;digits=5;replaces=M0;share=50;place=piwnica;"
                        + "type=JS;diameter=20;seal=P1;radio_id=123;legalised_until=2031-06-30;legalisation_year=2024;conformity_year=2019";
            case UNMETERED ->
                "account=7;norm=once;units=-3;from=2026-01-01;to=2026-01-01;service=sewage;additional=yes;note=wyciek";
            case SAMPLES -> "account=7;date=2026-01-10;indicator=ph;value=7.5;average=monthly";
            case LIMITS -> "account=7;indicator=chzt;max=800";
            case READINGS -> "meter=M1;date=2026-02-28;value=120.500;status=faulty;quantity=3.000;by_customer=yes";
            case BALANCES ->
                "account=7;date=2026-01-02;amount=10.00;due=2026-01-15;document=F/1;kind=interest;interest_through=2026-01-01";
            case PAYMENTS, BANK -> "id=P1;date=2026-03-02;account=7;amount=10.50;title=woda";
            case INTEREST -> "kind=civil;from=2026-01-01;to=2026-06-30;percent=9.5";
            case ITEMS ->
                "item=rent;from=2026-01-01;name=Najem;unit=szt.;price=61;vat=zw;per=month;ledger_account=702;exemption=art. 43;split_payment=yes";
            case CHARGES -> "id=C1;account=7;item=rent;quantity=2;from=2026-01-01;to=2026-03-31;price=60;note=hydrant";
            case INVOICES ->
                "account=7;number=F/1;line=2;issued=2025-11-03;kind=water;from=2025-09-01;to=2025-10-31;quantity=10;price=5;vat=8;"
                        + "net=50.01;vat_amount=4.00;name=Woda;group=W1;unit=m3";
        };
    }

    private static Map<String, String> cells(String text) {
        Map<String, String> cells = new LinkedHashMap<>();
        Stream.of(text.split(";")).map(cell -> cell.split("=")).forEach(cell -> cells.put(cell[0], cell[1]));
        return cells;
    }

    private static String content(RowFormat<?> format, String cells) {
        return format.content(Row.of(cells(cells), format.columns(), 0));
    }

    private static Map<String, String> filled(Map<String, String> cells) {
        cells.values().removeIf(String::isEmpty);
        return cells;
    }

    @ParameterizedTest
    @EnumSource
    void aStoredRowGivesItsCellsBack(InputKind kind) {
        RowFormat<?> format = kind.format();
        Map<String, String> cells = cells(example(kind));
        Row row = Row.of(cells, format.columns(), 0);

        assertThat(filled(format.cellsOf(format.owner(row), format.key(row), format.content(row))))
                .isEqualTo(cells);
    }

    @Test
    void erasureLeavesOnlyWhatIsNotPersonal() {
        RowFormat<?> format = AccountFormat.INSTANCE;
        Map<String, String> left = cells(ACCOUNT);
        left.keySet().removeIf(column -> format.column(column).isPersonal() || column.equals("zone"));
        left.putAll(Map.of("name", AccountErasure.GONE, "street", AccountErasure.GONE));

        String erased = AccountErasure.blanked(content(format, ACCOUNT), Set.of());

        assertThat(filled(format.cellsOf("7", "2026-02-01", erased))).isEqualTo(left);
        assertThat(erased)
                .doesNotContain(
                        "Gmina", "Rynek", "2222", "@", "600100200", "Polna", "Krótka", "Szko", "Urząd", "6110901");
    }

    @Test
    void erasureLeavesTheColumnsThatATariffAsksAbout() {
        String erased = AccountErasure.blanked(content(AccountFormat.INSTANCE, ACCOUNT), Set.of("street", "zone"));

        assertThat(InputTable.ACCOUNTS.value(erased).facts().values())
                .containsEntry("street", "Rynek 1/2")
                .containsEntry("zone", "a");
    }

    /** Erasure looks at no other kind. */
    @ParameterizedTest
    @EnumSource(names = "ACCOUNTS", mode = EnumSource.Mode.EXCLUDE)
    void onlyAccountsHavePersonalColumns(InputKind kind) {
        assertThat(kind.format().definitions()).noneMatch(InputColumn::isPersonal);
    }

    /** A format with one more column, which no rule reads. */
    private static final class WithRemark<T> extends RowFormat<T> {
        private final Function<Row, T> record;

        WithRemark(RowFormat<T> plain) {
            super(plain.table());
            record = plain::value;
            plain.definitions().forEach(column -> define(column.inTable(), column::cellOf));
            kept(Column.date("remarked_on"), Row::date);
        }

        @Override
        public T value(Row row) {
            return record.apply(row);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aKeptCellIsStoredBesideAnUnchangedRecord(InputKind kind) {
        RowFormat<?> format = new WithRemark<>(kind.format());

        String content = content(format, example(kind) + ";remarked_on=5.03.2026");

        assertThat(format.cellsOf("7", "", content)).containsEntry("remarked_on", "2026-03-05");
        assertThat(Json.write(format.table().value(content))).isEqualTo(content(kind.format(), example(kind)));
    }

    @ParameterizedTest
    @EnumSource
    void aRowWithNoKeptCellIsStoredAsBefore(InputKind kind) {
        assertThat(content(new WithRemark<>(kind.format()), example(kind)))
                .isEqualTo(content(kind.format(), example(kind)));
    }

    @Test
    void aKeptCellIsChecked() {
        assertThatThrownBy(() -> content(
                        new WithRemark<>(LimitFormat.INSTANCE), example(InputKind.LIMITS) + ";remarked_on=soon"))
                .isInstanceOfSatisfying(
                        BadCell.class, bad -> assertThat(bad.column()).isEqualTo("remarked_on"));
    }

    @Test
    void anyOtherUnknownFieldIsRefused() {
        String content = KeptCells.beside(content(AccountFormat.INSTANCE, ACCOUNT), Map.of("remark", "A"));

        assertThatThrownBy(() -> Json.read(content.replace(Json.KEPT_CELLS, "other"), Account.class))
                .isInstanceOf(UnrecognizedPropertyException.class);
    }
}
