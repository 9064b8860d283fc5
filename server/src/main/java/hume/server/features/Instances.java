package hume.server.features;

import hume.analysis.core.Box;
import hume.analysis.core.Network;
import hume.analysis.facts.Finding;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Boxes that are made from one template or box share its text, and so would repeat what is said about it. */
final class Instances {
    private Instances() {}

    /** Keeps the first finding of each kind at each shared place, with those that differ from it as related notes. */
    static List<Finding> merge(List<Finding> findings, Network network) {
        Set<String> seen = new HashSet<>();
        Set<String> shared = new HashSet<>();
        for (Box box : network.boxes()) {
            box.outputs().stream()
                    .limit(1)
                    .map(port -> port.site().owner())
                    .filter(owner -> !seen.add(owner))
                    .forEach(shared::add);
        }
        Map<Object, Finding> merged = new LinkedHashMap<>();
        for (Finding finding : findings.stream().distinct().toList()) {
            Object key = shared.contains(finding.site().owner()) ? List.of(finding.code(), finding.site()) : finding;
            merged.merge(key, finding, Instances::withAnother);
        }
        return List.copyOf(merged.values());
    }

    private static Finding withAnother(Finding first, Finding another) {
        List<Finding.Related> related = new ArrayList<>(first.related());
        related.add(new Finding.Related(another.site(), "Likewise: " + another.message()));
        return new Finding(first.code(), first.site(), first.message(), related);
    }
}
