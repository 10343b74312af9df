package pl.zdroj.rating.pricing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import pl.zdroj.platform.values.Ratio;
import pl.zdroj.platform.values.Volume;

/** A service's quantity by line, and the shortfall that is left for the next invoice. */
public record LineVolumes(List<Volume> volumes, Volume shortfall) {

    /** A negative line becomes 0. Its shortfall, and any carried in, comes off the other lines, the latest first. */
    static LineVolumes lessShortfall(List<Volume> own, Volume carriedIn) {
        Volume shortfall =
                carriedIn.plus(Volume.sum(own, volume -> volume.negated().notBelowZero()));
        Deque<Volume> volumes = new ArrayDeque<>();
        for (int i = own.size() - 1; i >= 0; i--) {
            Volume available = own.get(i).notBelowZero();
            Volume taken = available.min(shortfall);
            volumes.addFirst(available.minus(taken));
            shortfall = shortfall.minus(taken);
        }
        return new LineVolumes(List.copyOf(volumes), shortfall);
    }

    /** What remains of a building's own quantities after {@code taken}, shared in proportion to them. */
    public static LineVolumes remainder(List<Volume> own, Volume taken) {
        Volume total = Volume.sum(own, volume -> volume);
        Volume remainder = total.minus(taken);
        if (remainder.isNegative() || remainder.isZero()) {
            return new LineVolumes(Collections.nCopies(own.size(), Volume.ZERO), remainder.negated());
        }
        List<Volume> volumes = new ArrayList<>();
        Volume ownSoFar = Volume.ZERO;
        Volume sharedSoFar = Volume.ZERO;
        for (Volume volume : own) {
            ownSoFar = ownSoFar.plus(volume);
            Volume shared = Volume.rounded(Ratio.of(remainder.m3().multiply(ownSoFar.m3()), total.m3()));
            volumes.add(shared.minus(sharedSoFar));
            sharedSoFar = shared;
        }
        return new LineVolumes(volumes, Volume.ZERO);
    }

    public Volume total() {
        return Volume.sum(volumes, volume -> volume);
    }
}
