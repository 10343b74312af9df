package pl.zdroj.usecases.internal;

import java.util.List;
import pl.zdroj.text.Text;

/** What a change came to, in words. */
public record Done(Text message, List<Text> warnings) {}
