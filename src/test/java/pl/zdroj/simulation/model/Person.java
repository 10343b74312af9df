package pl.zdroj.simulation.model;

/** An invented person or firm. */
public final class Person {
    /** Empty for a consumer. */
    public final String nip;

    public String name;
    public String email;

    /** Whether they have agreed to invoices by e-mail, and not taken that back. */
    public boolean wantsEmail;

    /** The street to which they have asked for their post, or empty for their house's. */
    public String letterbox = "";

    /** Whether they have stopped paying, for months on end. */
    public boolean paysNothing;

    Person(String name, String nip, String email) {
        this.name = name;
        this.nip = nip;
        this.email = email;
    }

    public boolean isFirm() {
        return !nip.isEmpty();
    }

    @Override
    public String toString() {
        return name;
    }
}
