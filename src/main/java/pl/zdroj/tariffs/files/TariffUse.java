package pl.zdroj.tariffs.files;

import java.util.Collection;

/** What the accounts ask of the tariffs. */
public interface TariffUse {
    /** Those in which somebody is still to be billed. */
    Collection<String> areas();

    /** Whether no account has a value in the column. False while there are no accounts. */
    boolean isEmptyEverywhere(String column);
}
