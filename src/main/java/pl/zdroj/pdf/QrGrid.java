package pl.zdroj.pdf;

import com.google.zxing.EncodeHintType;
import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.decoder.Version;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * One size of QR code. ZXing draws its fixed patterns once, and each code only fills in the modules between them: ZXing's
 * own encoder makes as much garbage as all the rest of an invoice.
 */
final class QrGrid {

    static final ErrorCorrectionLevel CORRECTION = ErrorCorrectionLevel.L;

    /** Any mask is valid, and trying all eight for the prettiest would take most of the time. This one flips every third column. */
    static final int MASK = 2;

    private static final int TIMING_LINE = 6;
    private static final int FINDER = 8;
    private static final int FIRST_WITH_VERSION_BLOCKS = 7;
    private static final Map<Integer, QrGrid> BY_VERSION = new ConcurrentHashMap<>();

    private final Version version;
    private final int side;

    /** The fixed patterns, and between them the mask over data that is all zeros. */
    private final boolean[] blank;

    private final int[] dataModules;
    private final ReedSolomon correction;

    private QrGrid(int number) {
        version = Version.getVersionForNumber(number);
        side = version.getDimensionForVersion();
        correction = new ReedSolomon(version.getECBlocksForLevel(CORRECTION).getECCodewordsPerBlock());
        blank = anyCode(number, side);
        dataModules = zigzag();
        for (int module : dataModules) {
            blank[module] = module % side % 3 == 0;
        }
    }

    static QrGrid of(int version) {
        return BY_VERSION.computeIfAbsent(version, QrGrid::new);
    }

    /** How many bytes a version holds, before error correction. */
    static int capacity(int number) {
        Version version = Version.getVersionForNumber(number);
        return version.getTotalCodewords()
                - version.getECBlocksForLevel(CORRECTION).getTotalECCodewords();
    }

    int side() {
        return side;
    }

    /** Row after row, whether each module is dark. The data fills the whole capacity. */
    boolean[] modules(byte[] data) {
        byte[] codewords = interleaved(data);
        boolean[] modules = blank.clone();
        for (int bit = 0; bit < codewords.length * Byte.SIZE; bit++) {
            modules[dataModules[bit]] ^= (codewords[bit >> 3] << (bit & 7) & 0x80) != 0;
        }
        return modules;
    }

    /** The data is cut into blocks, the last of which may be a byte longer, and dealt out a byte from each. */
    private byte[] interleaved(byte[] data) {
        int blocks = version.getECBlocksForLevel(CORRECTION).getNumBlocks();
        int shortLength = data.length / blocks;
        int shortBlocks = blocks - data.length % blocks;
        byte[] codewords = new byte[version.getTotalCodewords()];
        int taken = 0;
        for (int block = 0; block < blocks; block++) {
            byte[] own = new byte[block < shortBlocks ? shortLength : shortLength + 1];
            for (int i = 0; i < own.length; i++) {
                own[i] = data[taken++];
                codewords[i * blocks + (i < shortLength ? block : block - shortBlocks)] = own[i];
            }
            byte[] check = correction.checkBytes(own);
            for (int i = 0; i < check.length; i++) {
                codewords[data.length + i * blocks + block] = check[i];
            }
        }
        return codewords;
    }

    /** Data runs up and down pairs of columns, from the bottom right corner. */
    private int[] zigzag() {
        IntStream.Builder path = IntStream.builder();
        for (int pair = 0; pair < side / 2; pair++) {
            int right = side - 1 - 2 * pair;
            right -= right <= TIMING_LINE ? 1 : 0;
            for (int step = 0; step < 2 * side; step++) {
                int x = right - step % 2;
                int y = pair % 2 == 0 ? side - 1 - step / 2 : step / 2;
                if (!isPattern(x, y)) {
                    path.add(y * side + x);
                }
            }
        }
        return path.build().toArray();
    }

    private boolean isPattern(int x, int y) {
        boolean versionBlock = version.getVersionNumber() >= FIRST_WITH_VERSION_BLOCKS
                && Math.min(x, y) < TIMING_LINE
                && Math.max(x, y) >= side - FINDER - 3;
        return x == TIMING_LINE || y == TIMING_LINE || isCorner(x, y) || versionBlock || isAlignment(x, y);
    }

    /** A finder pattern with the format bits beside it. */
    private boolean isCorner(int x, int y) {
        return Math.min(x, y) <= FINDER && (Math.max(x, y) <= FINDER || Math.max(x, y) >= side - FINDER);
    }

    private boolean isAlignment(int x, int y) {
        int[] centres = version.getAlignmentPatternCenters();
        return IntStream.of(centres)
                .filter(across -> Math.abs(across - x) <= 2)
                .anyMatch(across ->
                        IntStream.of(centres).anyMatch(down -> Math.abs(down - y) <= 2 && !isCorner(across, down)));
    }

    private static boolean[] anyCode(int version, int side) {
        try {
            ByteMatrix code = Encoder.encode(
                            "",
                            CORRECTION,
                            Map.of(EncodeHintType.QR_VERSION, version, EncodeHintType.QR_MASK_PATTERN, MASK))
                    .getMatrix();
            boolean[] modules = new boolean[side * side];
            for (int at = 0; at < modules.length; at++) {
                modules[at] = code.get(at % side, at / side) == 1;
            }
            return modules;
        } catch (WriterException e) {
            throw new IllegalStateException("Every version holds an empty text", e);
        }
    }
}
