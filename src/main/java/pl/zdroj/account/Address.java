package pl.zdroj.account;

import pl.zdroj.values.StoredAs;

@StoredAs("name street postcode city")
public record Address(String name, String street, String postcode, String city) {
    /** Without the name. */
    public String line() {
        return street + ", " + postcode + " " + city;
    }
}
