package pl.zdroj.rating.pricing;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.zdroj.platform.text.Spelling;
import pl.zdroj.platform.text.Text;
import pl.zdroj.rating.account.Account;
import pl.zdroj.rating.account.Hold;
import pl.zdroj.rating.account.HoldReason;
import pl.zdroj.rating.account.Outcome;
import pl.zdroj.rating.bill.AppliedTariff;
import pl.zdroj.rating.bill.LineKind;
import pl.zdroj.tariffs.model.Delivery;
import pl.zdroj.tariffs.model.Facts;
import pl.zdroj.tariffs.model.Group;
import pl.zdroj.tariffs.model.GroupMatch;
import pl.zdroj.tariffs.model.GroupMatcher;
import pl.zdroj.tariffs.model.Service;
import pl.zdroj.tariffs.model.Tariff;

/**
 * An account's groups in one tariff.
 *
 * @param matchedBy the other facts that gave a group, where the account's own gave none
 */
record Groups(Tariff tariff, Map<LineKind, GroupMatch.Found> found, Facts facts, Map<LineKind, Facts> matchedBy) {

    static Outcome<Groups> choose(Tariff tariff, Account account, Facts facts) {
        Map<LineKind, GroupMatch> matches = matches(tariff, account, facts);
        Map<LineKind, Facts> matchedBy = new EnumMap<>(LineKind.class);
        Delivery fallback = account.details().fallbackDelivery();
        if (fallback != null) {
            Facts otherwise = facts.with(Facts.DELIVERY, fallback.code());
            matches(tariff, account, otherwise).forEach((kind, other) -> {
                if (other instanceof GroupMatch.Found && !(matches.get(kind) instanceof GroupMatch.Found)) {
                    matches.put(kind, other);
                    matchedBy.put(kind, otherwise);
                }
            });
        }
        Map<LineKind, GroupMatch.Found> found = new EnumMap<>(LineKind.class);
        for (Map.Entry<LineKind, GroupMatch> match : matches.entrySet()) {
            if (!(match.getValue() instanceof GroupMatch.Found group)) {
                return new Outcome.Held<>(hold(tariff, match.getKey(), match.getValue(), facts));
            }
            found.put(match.getKey(), group);
        }
        return Outcome.of(new Groups(tariff, found, facts, matchedBy));
    }

    private static Map<LineKind, GroupMatch> matches(Tariff tariff, Account account, Facts facts) {
        Map<LineKind, GroupMatch> matches = new EnumMap<>(LineKind.class);
        for (Service service : account.supply().services().each()) {
            matches.put(
                    LineKind.volumeOf(service),
                    GroupMatcher.group(
                            tariff, service, facts, account.supply().pins().get(service)));
        }
        meterFee(tariff, account, facts).ifPresent(match -> matches.put(LineKind.METER_FEE, match));
        return matches;
    }

    /** The fee is for the meter, so it is owed once, under whichever of the account's services the tariff lists it. */
    private static Optional<GroupMatch> meterFee(Tariff tariff, Account account, Facts facts) {
        if (!facts.get(Facts.DEDUCTION).equals("yes")) {
            return Optional.empty();
        }
        return GroupMatcher.meterFee(tariff, account.supply().services().each(), facts);
    }

    Optional<Group> of(LineKind kind) {
        return Optional.ofNullable(found.get(kind)).map(GroupMatch.Found::group);
    }

    AppliedTariff working() {
        List<AppliedTariff.Choice> choices = new ArrayList<>();
        found.forEach((kind, match) -> {
            Map<String, String> decidingFacts = new LinkedHashMap<>();
            if (!match.pinned()) {
                Facts matched = matchedBy.getOrDefault(kind, facts);
                match.group().criteria().keySet().forEach(fact -> decidingFacts.put(fact, matched.get(fact)));
            }
            choices.add(new AppliedTariff.Choice(
                    kind, match.group().code(), match.pinned(), decidingFacts, codes(match.outranked())));
        });
        return new AppliedTariff(
                tariff.id(),
                tariff.name(),
                tariff.decision(),
                tariff.effectiveFrom(),
                tariff.minPaymentDays(),
                choices);
    }

    private static Hold hold(Tariff tariff, LineKind kind, GroupMatch match, Facts facts) {
        Text column = Spelling.column(kind.code() + "_group");
        if (match instanceof GroupMatch.UnknownPin unknown) {
            return Hold.of(HoldReason.NO_GROUP, "hold.unknown_pin", tariff.id(), unknown.pin(), column);
        }
        if (match instanceof GroupMatch.Tie tie) {
            String key = kind == LineKind.METER_FEE ? "hold.meter_fee_tie" : "hold.tie";
            return Hold.of(HoldReason.AMBIGUOUS_GROUP, key, tariff.id(), codes(tie.groups()), column);
        }
        Text service = Text.of("service." + kind.code());
        List<Text> nearest = ((GroupMatch.None) match)
                .nearest().stream().map(miss -> nearMiss(miss, facts)).toList();
        return nearest.isEmpty()
                ? Hold.of(HoldReason.NO_GROUP, "hold.no_service", tariff.id(), service)
                : Hold.of(HoldReason.NO_GROUP, "hold.no_group", tariff.id(), service, Text.join("; ", nearest), column);
    }

    private static Text nearMiss(GroupMatch.NearMiss miss, Facts facts) {
        List<Text> wants = miss.unmet().stream()
                .map(fact -> Text.of(
                        "hold.no_group.wants",
                        Spelling.column(fact),
                        Text.join("|", Spelling.words(miss.group().criteria().getOrDefault(fact, List.of()))),
                        facts.get(fact).isEmpty() ? Text.of("value.empty") : Spelling.word(facts.get(fact))))
                .toList();
        return Text.of("hold.no_group.near", miss.group().code(), wants);
    }

    private static List<String> codes(List<Group> groups) {
        return groups.stream().map(Group::code).toList();
    }
}
