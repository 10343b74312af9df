package pl.zdroj.tariffs.model;

import java.util.List;

/** The outcome of looking for an account's group in one tariff. */
public sealed interface GroupMatch {
    /** @param outranked the other groups that fit too */
    record Found(Group group, boolean pinned, List<Group> outranked) implements GroupMatch {}

    record Tie(List<Group> groups) implements GroupMatch {}

    record None(List<NearMiss> nearest) implements GroupMatch {}

    record UnknownPin(String pin) implements GroupMatch {}

    /** A group that would fit but for the named facts. */
    record NearMiss(Group group, List<String> unmet) {}
}
