package pl.zdroj.money;

import java.time.LocalDate;
import pl.zdroj.values.Money;

/** What an account owed in the previous system, or had overpaid if negative. */
public record OpeningBalance(LocalDate date, Money amount, LocalDate due) {}
