package pl.zdroj.runs.jobs;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pl.zdroj.delivery.outbox.OutboxService;
import pl.zdroj.invoicing.documents.RunRules;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.bill.Rules;
import pl.zdroj.rating.bill.Warning;
import pl.zdroj.register.checks.RegisterCheck;
import pl.zdroj.register.history.Run;
import pl.zdroj.register.imports.RejectedRows;
import pl.zdroj.register.store.Warnings;
import pl.zdroj.tariffs.files.TariffAcceptances;
import pl.zdroj.tariffs.model.TariffDoubt;

/** Imports into a copy of the data, and tells of everything that would go wrong. */
public record InputCheck(
        RunLauncher launcher,
        OutboxService outboxService,
        RejectedRows rejectedRows,
        Warnings warnings,
        TariffAcceptances acceptances,
        RunRules runRules,
        RegisterCheck registerCheck) {
    /** @param error whether it will hold an account or reject a row, rather than only look odd */
    public record Finding(boolean error, @Nullable String account, Text message) {}

    /** Returns the rules that the copy would be billed by. */
    Rules carryOut(PreparedRun prepared, Consumer<Finding> found) throws IOException {
        List<Text> behind = launcher.outputFolder().disagreement();
        if (!behind.isEmpty()) {
            found.accept(new Finding(true, null, Text.join("\n", behind)));
        }
        outboxService.certificateEnd().ifPresent(end -> found.accept(new Finding(end.past(), null, end.message())));
        Run run = launcher.check(prepared);
        Rules rules = runRules.of(run);
        rejectedRows.of(run.id()).forEach(row -> found.accept(new Finding(true, null, row.placed())));
        List<Text> stopping = acceptances.ahead(rules.tariffs(), run.date(), prepared.settings.isRehearsal()).stream()
                .map(TariffDoubt::question)
                .toList();
        Set<Warning> told = new HashSet<>();
        for (Warning warning : warnings.of(run.id())) {
            found.accept(new Finding(stopping.contains(warning.message()), warning.account(), warning.message()));
            told.add(warning);
        }
        registerCheck.findings(rules, finding -> {
            if (!told.contains(new Warning(finding.account(), finding.message()))) {
                found.accept(new Finding(finding.holds(), finding.account(), finding.message()));
            }
        });
        return rules;
    }
}
