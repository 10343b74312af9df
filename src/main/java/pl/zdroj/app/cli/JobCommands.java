package pl.zdroj.app.cli;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.springframework.util.ReflectionUtils;
import picocli.CommandLine.Model.CommandSpec;
import pl.zdroj.app.settings.JobSettings;
import pl.zdroj.app.wiring.Wiring;
import pl.zdroj.platform.cli.Action;
import pl.zdroj.platform.cli.JobFile;
import pl.zdroj.platform.cli.Log;
import pl.zdroj.platform.cli.Terminal;
import pl.zdroj.platform.cli.Wired;

/** Reads a command's job file, and hands the command the use cases that it has marked {@link Wired}. */
final class JobCommands {
    private JobCommands() {}

    /** A field of a command, or of one of its mixins. */
    record Need(Object owner, Field field) {}

    static List<Need> needsOf(CommandSpec command) {
        Object owner = command.userObject();
        return Stream.concat(
                        FieldUtils.getFieldsListWithAnnotation(owner.getClass(), Wired.class).stream()
                                .map(field -> new Need(owner, field)),
                        command.mixins().values().stream().flatMap(mixin -> needsOf(mixin).stream()))
                .toList();
    }

    static int perform(Action action, CommandSpec command, Terminal terminal) throws IOException {
        action.prepare(terminal);
        List<Need> needs = needsOf(command);
        if (needs.isEmpty()) {
            return action.perform(terminal);
        }
        Path file = command.positionalParameters().stream()
                .filter(parameter -> parameter.paramLabel().equals(JobFile.LABEL))
                .findFirst()
                .orElseThrow()
                .getValue();
        JobSettings job = JobSettings.read(file, terminal::prefer);
        try (Wiring wiring = Wiring.forCommand(
                job,
                terminal.language(),
                terminal.environment,
                terminal.clock,
                () -> Log.into(job.data()),
                terminal.attempt)) {
            for (Need need : needs) {
                ReflectionUtils.makeAccessible(need.field());
                ReflectionUtils.setField(
                        need.field(), need.owner(), wiring.useCase(need.field().getType()));
            }
            return action.perform(terminal);
        }
    }
}
