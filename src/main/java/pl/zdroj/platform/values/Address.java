package pl.zdroj.platform.values;

@StoredAs("name street postcode city")
public record Address(String name, String street, String postcode, String city) {
    /** Without the name. */
    public String line() {
        return street + ", " + postcode + " " + city;
    }
}
