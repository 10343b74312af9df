package pl.zdroj.invoicing.pdf;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.invoicing.documents.KsefStamp;
import pl.zdroj.rating.account.Buyer;

/**
 * What a transfer's title is to say. A VAT payer must quote the KSeF number of each invoice that it pays (art. 108g of the
 * VAT act). We do not know who is one, so every buyer with a NIP is asked to.
 *
 * @param reference our own number for what is paid
 */
public record TransferTitle(String reference, List<String> ksefNumbers) {
    public static TransferTitle of(String reference, Buyer buyer, Stream<@Nullable String> ksefNumbers) {
        return new TransferTitle(
                reference,
                buyer.nip() == null
                        ? List.of()
                        : ksefNumbers.filter(Objects::nonNull).distinct().toList());
    }

    public static TransferTitle of(String number, Buyer buyer, @Nullable KsefStamp stamp) {
        return of(number, buyer, Stream.ofNullable(stamp).map(KsefStamp::ksefNumber));
    }

    /** The KSeF numbers come first, as a bank cuts a long title short. */
    public String text() {
        return String.join(" ", ListUtils.union(ksefNumbers, List.of(reference)));
    }

    /** A payment code has room for one KSeF number without its hyphens. For several there can be no code. */
    public Optional<String> inCode() {
        return switch (ksefNumbers.size()) {
            case 0 -> Optional.of(reference);
            case 1 -> Optional.of(ksefNumbers.get(0).replace("-", ""));
            default -> Optional.empty();
        };
    }
}
