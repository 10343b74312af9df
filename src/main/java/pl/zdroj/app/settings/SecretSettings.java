package pl.zdroj.app.settings;

import org.jspecify.annotations.Nullable;
import pl.zdroj.platform.db.Secret;
import pl.zdroj.platform.files.JobPaths;
import pl.zdroj.platform.table.Yaml;

/** Reads where a secret is kept: {@code name_env} or {@code name_file}. */
final class SecretSettings {
    private SecretSettings() {}

    static @Nullable Secret read(Yaml section, String name, JobPaths paths) {
        if (section.get(name).isPresent()) {
            throw section.get(name).bad("secret.in_job", name);
        }
        Yaml variable = section.get(name + "_env");
        Yaml file = section.get(name + "_file");
        if (variable.isPresent() && file.isPresent()) {
            throw file.bad("cli.one_of", name + "_env, " + name + "_file");
        }
        return variable.isPresent()
                ? new Secret.InVariable(variable.text())
                : file.optional(path -> new Secret.InFile(paths.of(path)));
    }
}
