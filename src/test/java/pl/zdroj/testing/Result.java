package pl.zdroj.testing;

import static org.assertj.core.api.Assertions.assertThat;

/** What a command printed, and how it ended. */
public record Result(int status, String out, String err) {
    public Result succeeded() {
        assertThat(status).as("exit status; it printed:%n%s%s", out, err).isZero();
        return this;
    }

    /** The message of a command that must have been refused, with no stack trace. */
    public String refusal() {
        assertThat(status).as("exit status; it printed:%n%s%s", out, err).isEqualTo(2);
        assertThat(err).doesNotContain("Exception").doesNotContain("\tat ");
        return err;
    }
}
