package pl.zdroj.platform.pdf;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.awt.color.ICC_ProfileRGB;
import java.nio.ByteBuffer;

/** The sRGB profile that PDF/A asks for. Java's own has 1,024 points on each curve, which would be a tenth of an invoice. */
final class ColourProfile {
    /** Enough to stay within one step of 8-bit colour, and a divisor of the 1,023 intervals. */
    private static final int INTERVALS = 33;

    private static final int CURVE_HEADER_BYTES = 8;
    private static final int DATE_BYTES = 12;

    private ColourProfile() {}

    static ICC_Profile compact() {
        ICC_ProfileRGB whole = (ICC_ProfileRGB) ICC_Profile.getInstance(ColorSpace.CS_sRGB);
        short[] points = whole.getTRC(ICC_ProfileRGB.REDCOMPONENT);
        ByteBuffer curve = ByteBuffer.allocate(CURVE_HEADER_BYTES + Integer.BYTES + Short.BYTES * (INTERVALS + 1))
                .put(whole.getData(ICC_Profile.icSigRedTRCTag), 0, CURVE_HEADER_BYTES)
                .putInt(INTERVALS + 1);
        for (int point = 0; point <= INTERVALS; point++) {
            curve.putShort(points[point * (points.length - 1) / INTERVALS]);
        }
        ICC_Profile compact = ICC_Profile.getInstance(whole.getData());
        compact.setData(ICC_Profile.icSigRedTRCTag, curve.array());
        compact.setData(ICC_Profile.icSigGreenTRCTag, curve.array());
        compact.setData(ICC_Profile.icSigBlueTRCTag, curve.array());
        // Each edit dates the profile anew, and a PDF must not depend on the clock.
        byte[] bytes = compact.getData();
        System.arraycopy(whole.getData(), ICC_Profile.icHdrDate, bytes, ICC_Profile.icHdrDate, DATE_BYTES);
        return ICC_Profile.getInstance(bytes);
    }
}
