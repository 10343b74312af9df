package pl.zdroj.app.settings;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.Iterator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import pl.zdroj.platform.table.Yaml;

/** Makes a logo fit for every invoice: small, on white since PDF/A-1 has no transparency, and a JPEG, which embeds as it is. */
final class Logo {
    private static final long MOST_PIXELS = 20_000_000;
    private static final int WIDTH = 480;
    private static final int HEIGHT = 180;
    private static final float QUALITY = 0.88f;

    private Logo() {}

    static String read(Path file, Yaml setting) {
        try (ImageInputStream in = Files.isRegularFile(file) ? ImageIO.createImageInputStream(file.toFile()) : null) {
            Iterator<ImageReader> readers = in == null ? Collections.emptyIterator() : ImageIO.getImageReaders(in);
            if (readers.hasNext()) {
                ImageReader reader = readers.next();
                reader.setInput(in);
                if ((long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS) {
                    return Base64.getEncoder().encodeToString(jpeg(fitted(reader.read(0))));
                }
            }
        } catch (IOException | IllegalArgumentException unreadable) {
            throw setting.bad("job.bad_logo", file);
        }
        throw setting.bad("job.bad_logo", file);
    }

    private static BufferedImage fitted(BufferedImage logo) {
        float scale = Math.min(1, Math.min((float) WIDTH / logo.getWidth(), (float) HEIGHT / logo.getHeight()));
        BufferedImage fitted = new BufferedImage(
                Math.max(1, Math.round(logo.getWidth() * scale)),
                Math.max(1, Math.round(logo.getHeight() * scale)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = fitted.createGraphics();
        graphics.drawImage(
                logo.getScaledInstance(fitted.getWidth(), fitted.getHeight(), Image.SCALE_AREA_AVERAGING),
                0,
                0,
                Color.WHITE,
                null);
        graphics.dispose();
        return fitted;
    }

    private static byte[] jpeg(BufferedImage image) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam quality = writer.getDefaultWriteParam();
        quality.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        quality.setCompressionQuality(QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), quality);
        }
        return bytes.toByteArray();
    }
}
