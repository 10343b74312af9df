package pl.zdroj.runs.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Json;
import pl.zdroj.platform.db.Rows;
import pl.zdroj.platform.files.Spool;
import pl.zdroj.platform.text.Text;
import pl.zdroj.platform.values.Keyword;
import pl.zdroj.platform.values.Money;
import pl.zdroj.register.imports.UploadedRow;
import pl.zdroj.reports.customer.IssuedLine;
import pl.zdroj.reports.runfolder.RunSummary;
import pl.zdroj.runs.jobs.RunOrder;
import pl.zdroj.runs.uploads.Uploads;

/** What a run or an upload would do, as a trial on a copy of the data has found it. */
public final class Review implements Closeable {
    final RunOrder order;
    private final boolean ofARestart;

    final Uploads.@Nullable Received upload;

    /** Stands for the data and the files that it was made from. */
    String basis = "";

    boolean doubtedTariff;

    private final MessageDigest seal = DigestUtils.getSha256Digest();
    private final Spool<IssuedLine> documents = new Spool<>(IssuedLine.class);
    private final Spool<Remark> remarks = new Spool<>(Remark.class);
    private final Spool<UploadedRow> rows = new Spool<>(UploadedRow.class);
    private final Map<UploadedRow.Fate, Long> fates = new EnumMap<>(UploadedRow.Fate.class);
    private final Map<Remark.RemarkType, Long> remarked = new EnumMap<>(Remark.RemarkType.class);
    private @Nullable RunSummary summary;
    private @Nullable Money wildTotal;
    private List<String> files = List.of();
    private String sealed = "";

    /** @param account empty if it concerns none */
    public record Remark(RemarkType kind, String account, Text message) {
        public enum RemarkType implements Keyword {
            HELD,
            REJECTED,
            WARNING
        }
    }

    Review(RunOrder order, boolean ofARestart, Uploads.@Nullable Received upload) throws IOException {
        this.order = order;
        this.ofARestart = ofARestart;
        this.upload = upload;
    }

    void add(IssuedLine document) {
        documents.add(document.unnumbered());
        seal.update(Json.write(document.unnumbered()).getBytes(UTF_8));
    }

    void add(UploadedRow row) {
        fates.merge(row.fate(), 1L, Long::sum);
        if (row.fate() != UploadedRow.Fate.UNCHANGED) {
            rows.add(row);
            seal.update(Json.write(row).getBytes(UTF_8));
        }
    }

    void remark(Remark.RemarkType kind, String account, Text message) {
        remarked.merge(kind, 1L, Long::sum);
        remarks.add(new Remark(kind, account, message));
    }

    void complete(RunSummary trial, Optional<Money> wild, List<String> read) {
        summary = trial;
        wildTotal = wild.orElse(null);
        files = read;
        sealed = HexFormat.of().formatHex(seal.digest()) + read;
    }

    boolean comesToTheSameAs(Review other) {
        return sealed.equals(other.sealed);
    }

    public RunSummary summary() {
        return requireNonNull(summary);
    }

    public Optional<Uploads.Received> upload() {
        return Optional.ofNullable(upload);
    }

    public boolean isOfARestart() {
        return ofARestart;
    }

    public Rows<IssuedLine> documents() {
        return documents;
    }

    public Rows<Remark> remarks() {
        return remarks;
    }

    /** The upload's rows, without the unchanged ones. */
    public Rows<UploadedRow> rows() {
        return rows;
    }

    public long count(UploadedRow.Fate fate) {
        return fates.getOrDefault(fate, 0L);
    }

    public long count(Remark.RemarkType kind) {
        return remarked.getOrDefault(kind, 0L);
    }

    /** Set if the bills have risen so far that they go ahead only once a person has accepted this total. */
    public Optional<Money> wildTotal() {
        return Optional.ofNullable(wildTotal);
    }

    /** Whether a tariff that it would bill by has doubts that nobody has accepted. */
    public boolean hasDoubtedTariff() {
        return doubtedTariff;
    }

    /** The new and changed files that it would import. */
    public List<String> files() {
        return files;
    }

    /** An upload's counts, in a sentence. */
    public Text tally() {
        return Text.of(
                "upload.tally",
                files,
                count(UploadedRow.Fate.ADDED),
                count(UploadedRow.Fate.CHANGED),
                count(UploadedRow.Fate.UNCHANGED),
                count(UploadedRow.Fate.KEPT),
                count(UploadedRow.Fate.REJECTED));
    }

    @Override
    @SuppressWarnings("try")
    public void close() throws IOException {
        try (documents;
                remarks) {
            rows.close();
        }
    }
}
