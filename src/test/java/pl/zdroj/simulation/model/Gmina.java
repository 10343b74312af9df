package pl.zdroj.simulation.model;

/** The gmina as the debtor of its subsidy. It has an account, and no house. */
public final class Gmina {
    public static final String ACCOUNT = "G1";
    public static final String NAME = "Gmina Przykładowo";
    public static final String STREET = "Rynek 2";

    public boolean hasAccount;
}
