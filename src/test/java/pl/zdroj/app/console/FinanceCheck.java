package pl.zdroj.app.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.zdroj.testing.Utility;

/** The cash desk, debts and the year's end, in the browser. */
class FinanceCheck extends InBrowser {
    @TempDir
    Path folder;

    @Test
    void aDoubleClickAtTheCashDeskTakesTheMoneyOnce() throws IOException {
        serve(Utility.small(folder).run("2026-03-02"), "2026-03-05");
        anna.follow("Kasa")
                .press("Przyjmij", "account", "001", "amount", "40000")
                .sees("naprawdę wpłaca")
                .inspect("odd-amount")
                .press("Wróć");
        anna.press("Przyjmij", "amount", "400").sees("Dowód wpłaty (KP) na 400,00 zł, gotówka: 001 Anna Wróbel");

        anna.driver.executeScript(
                "const form = document.querySelector('main form'); const click = () => fetch(form.action, {method: 'POST', body: new URLSearchParams(new FormData(form))});"
                        + "Promise.all([click(), click()]).then(() => window.clicked = true)");
        anna.until("window.clicked").press("Przyjmij").sees("Drukuj KP/2026/1").inspect("cash");

        anna.unfold("Lista inkasenta")
                .press("Przyjmij listę", "collector", "Trasa 3", "list", "001\t5,50\n001 dużo")
                .sees("wiersz 2");
        anna.press("Przyjmij listę", "list", "001\t5,50\n001 4,50")
                .sees("razem 10,00 zł")
                .press("Przyjmij listę")
                .inRow("KP/2026/3", "Anuluj")
                .press("Anuluj", "reason", "Pomyłka");
        assertThat(utility.export("cash").show("amount")).containsExactly("400.00", "5.50", "4.50", "-4.50");

        anna.open("accounts/one?id=001&tab=ledger")
                .unfold("Wniosek o zwrot, do wypłaty później")
                .inspect("refund-forms")
                .press("Zapisz wniosek", "bank_address", "27 1140 2004 0000 3002 0135 5387")
                .press("Zapisz wniosek");
        anna.follow("Start")
                .sees("trzeba wypłacić do 19.03.2026")
                .follow("Zwroty do wypłaty")
                .press("Zleć zwroty")
                .sees("49,10")
                .press("Zleć zwroty")
                .sees("Plik nr 1 dla banku")
                .inspect("refunds");
    }

    @Test
    void aTransferIsSplitAndADebtorClimbsTheLadder() throws IOException {
        serve(
                Utility.small(folder)
                        .write("input/payments.csv", "id,date,account,amount,title", "P1,2026-03-01,,100,Anna Wróbel")
                        .run("2026-03-02"),
                "2026-06-01");
        anna.follow("Wpłaty")
                .follow("Wyjaśnij")
                .sees("Może pochodzić od", "nazwisko")
                .inspect("payment")
                .press("Przypisz", "account", "001", "amount", "56,40")
                .press("Przypisz", "reason", "Telefon")
                .sees("43,60 zł nadal czeka");
        anna.press("Odrzuć", "ledger_account", "765")
                .press("Odrzuć", "reason", "Darowizna")
                .sees("na konto księgowe 765");

        anna.follow("Windykacja")
                .sees("300,00", "upomnienie")
                .inspect("debts")
                .press("Upomnienia")
                .press("Wystaw: 1");
        anna.open("accounts/one?id=001&tab=debts")
                .unfold("Wpisz doręczenie pisma")
                .press("Zapisz doręczenie", "day", "2026-06-01")
                .press("Zapisz doręczenie", "reason", "Zwrotka");
        anna.unfold("Rozłóż na raty")
                .press("Zapisz raty", "instalments", "3", "day", "2026-06-15")
                .press("Zapisz raty", "reason", "Wniosek")
                .sees("Raty są dotrzymywane", "100,00 zł do 15.08.2026")
                .inspect("arrears");

        anna.follow("Księgowość")
                .follow("Koniec roku i dopłaty")
                .inspect("closing")
                .press("Potwierdzenia", "day", "2026-05-31", "whom", "all")
                .sees("356,40")
                .press("Wystaw: 1");
        anna.open("finance/reconciliation")
                .press("Pokaż", "month", "2026-03")
                .sees("zgodne")
                .lacks("NIEZGODNE")
                .inspect("reconciliation");
    }
}
