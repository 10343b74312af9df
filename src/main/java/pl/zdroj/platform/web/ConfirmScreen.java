package pl.zdroj.platform.web;

import java.util.Map;
import pl.zdroj.platform.change.ChangeResult;
import pl.zdroj.platform.text.Text;

/** @param replayed the form that led here */
@Template("platform/confirm")
public record ConfirmScreen(
        ChangeResult outlook,
        String action,
        Map<String, String> replayed,
        boolean needsReason,
        String reason,
        Text button)
        implements Screen {}
