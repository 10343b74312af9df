package pl.zdroj.account;

public record Address(String name, String street, String postcode, String city) {
    /** Without the name. */
    public String line() {
        return street + ", " + postcode + " " + city;
    }
}
