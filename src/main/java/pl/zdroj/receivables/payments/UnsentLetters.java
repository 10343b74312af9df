package pl.zdroj.receivables.payments;

/** The outbox, as far as a letter that is withdrawn concerns it. */
public interface UnsentLetters {
    /** Keeps the letter from going out. Returns whether it has gone already. */
    boolean withdraw(String number, String why);
}
