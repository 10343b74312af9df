package pl.zdroj.platform.web;

import java.util.List;
import java.util.Optional;
import pl.zdroj.platform.text.Text;

/**
 * Work in the background, as it stands.
 *
 * @param heading what it is, and whether it is under way, done, only previewed or stopped
 * @param tone of its notes
 */
@Template("platform/work")
public record WorkScreen(
        String id,
        Text heading,
        Tone tone,
        boolean running,
        List<Bar> bars,
        List<Text> notes,
        Optional<Text> failure,
        List<Link> links)
        implements Screen {
    public record Bar(Text label, long done, long total) {}
}
