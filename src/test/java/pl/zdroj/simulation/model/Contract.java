package pl.zdroj.simulation.model;

import java.time.LocalDate;

/** Somebody's time at a house, under one account. */
public final class Contract {
    public final String account;
    public final Person person;
    public final House house;
    public final LocalDate first;
    public LocalDate last = LocalDate.MAX;

    Contract(String account, Person person, House house, LocalDate first) {
        this.account = account;
        this.person = person;
        this.house = house;
        this.first = first;
    }

    public boolean hasEnded() {
        return !last.equals(LocalDate.MAX);
    }

    @Override
    public String toString() {
        return person + " (" + account + ")";
    }
}
