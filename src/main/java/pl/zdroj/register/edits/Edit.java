package pl.zdroj.register.edits;

import java.util.Map;
import pl.zdroj.register.formats.InputKind;

/**
 * A row, or some of its cells, as a person gives them.
 *
 * @param adds whether the row must be a new one; otherwise it replaces or changes the one that is there
 */
public record Edit(InputKind kind, Map<String, String> cells, boolean adds) {}
