package pl.zdroj.platform.db;

import java.sql.SQLException;
import java.util.Set;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.hsqldb.error.ErrorCode;
import org.springframework.dao.DataAccessResourceFailureException;
import pl.zdroj.platform.text.Refusal;

/** The database could not put a change on the disk, so the change is not made. */
public final class WriteFailure extends DataAccessResourceFailureException {
    private static final long serialVersionUID = 1L;

    /** PostgreSQL's disk_full and io_error. */
    private static final Set<String> SERVER_STATES = Set.of("53100", "58030");

    private static final Set<Integer> EMBEDDED_CODES =
            Set.of(-ErrorCode.FILE_IO_ERROR, -ErrorCode.DATA_FILE_ERROR, -ErrorCode.DATA_FILE_IS_FULL);

    WriteFailure(Refusal why) {
        super(why.getMessage(), why);
    }

    /** Whether one is among the causes, in our words or in either database's. */
    public static boolean caused(Throwable failure) {
        return ExceptionUtils.stream(failure)
                .anyMatch(cause -> cause instanceof WriteFailure
                        || (cause instanceof SQLException sql
                                && (SERVER_STATES.contains(String.valueOf(sql.getSQLState()))
                                        || EMBEDDED_CODES.contains(sql.getErrorCode()))));
    }
}
