package pl.zdroj.simulation.story;

import java.util.List;
import pl.zdroj.simulation.office.Broken;

/**
 * A story that has broken a rule.
 *
 * @param happened the steps that did anything, up to the one after which the rule broke
 */
public record Finding(Broken broken, List<Step> happened, List<String> told) {}
