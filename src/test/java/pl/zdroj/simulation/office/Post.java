package pl.zdroj.simulation.office;

import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import pl.zdroj.testing.Csv;
import pl.zdroj.testing.Disk;
import pl.zdroj.testing.Pdfs;

/** All that has left the office by e-mail or in a print file, as its addressees would read it. */
public final class Post {
    private static final Pattern NUMBER = Pattern.compile("[A-Z]+/\\d{4}/\\d+");

    private final List<Piece> pieces = new ArrayList<>();
    private final Set<MimeMessage> mails = new HashSet<>();
    private final Set<Path> printFiles = new HashSet<>();

    /**
     * @param to an e-mail address, or the name on an envelope
     * @param street empty for an e-mail
     * @param number of the document in it, or empty
     * @param cover an e-mail's subject and words
     */
    public record Piece(LocalDate day, String to, String street, String number, String cover, Wording document) {
        public boolean isMail() {
            return street.isEmpty();
        }

        public boolean isOf(String... series) {
            return List.of(series).contains(StringUtils.substringBefore(number, "/"));
        }

        @Override
        public String toString() {
            return "%s %s to %s"
                    .formatted(isMail() ? "The e-mail" : "The letter", number.isEmpty() ? cover : number, to);
        }
    }

    /** Oldest first. */
    public List<Piece> sent(Installation zdroj) {
        LocalDate today = LocalDate.ofInstant(zdroj.now(), ZoneOffset.UTC);
        zdroj.mail.received().stream()
                .filter(mails::add)
                .map(mail -> opened(mail, today))
                .sorted(Comparator.comparing(Piece::number).thenComparing(Piece::to))
                .forEachOrdered(pieces::add);
        Path folder = zdroj.utility.folder.resolve("output/print");
        if (Files.isDirectory(folder)) {
            Disk.files(folder).stream()
                    .filter(file -> file.getFileName().toString().matches("[\\d_-]+\\.pdf"))
                    .filter(printFiles::add)
                    .sorted()
                    .forEachOrdered(file -> printed(file, today));
        }
        return List.copyOf(pieces);
    }

    /** The day on which a document first left. */
    public Optional<LocalDate> left(String number, Installation zdroj) {
        return sent(zdroj).stream()
                .filter(piece -> piece.number().equals(number))
                .map(Piece::day)
                .findFirst();
    }

    private static Piece opened(MimeMessage mail, LocalDate today) {
        try {
            String to = StringUtils.join(mail.getAllRecipients(), ", ");
            Multipart parts = (Multipart) mail.getContent();
            String cover = mail.getSubject() + " " + parts.getBodyPart(0).getContent();
            if (parts.getCount() > 1) {
                Matcher number = NUMBER.matcher(mail.getSubject());
                Broken.unless(number.find() && parts.getCount() == 2, 4, "%s gets more than one known document", to);
                return new Piece(
                        today,
                        to,
                        "",
                        number.group(),
                        cover,
                        new Wording(
                                Pdfs.text(parts.getBodyPart(1).getInputStream().readAllBytes())));
            }
            return new Piece(today, to, "", "", cover, new Wording(""));
        } catch (IOException | MessagingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Each envelope gets the sheets that the dispatch list gives it. */
    private void printed(Path file, LocalDate today) {
        byte[] pdf = Disk.bytes(file);
        int page = 1;
        for (Map<String, String> row :
                Csv.of(Path.of(file.toString().replace(".pdf", ".csv"))).rows()) {
            int first = Integer.parseInt(row.get("first_page"));
            Broken.unless(first == page, 4, "%s does not begin where the envelope before it ends", row.get("number"));
            page += 2 * Integer.parseInt(row.get("sheets"));
            pieces.add(new Piece(
                    today,
                    row.get("name"),
                    row.get("street"),
                    row.get("number"),
                    "",
                    new Wording(Pdfs.text(pdf, first, page - 1))));
        }
        Broken.unless(Pdfs.pages(file) == page - 1, 4, "%s has pages that are for no envelope", file.getFileName());
    }
}
