package hume.analysis.frontend;

import hume.analysis.core.Network;
import hume.analysis.core.Site;
import hume.analysis.names.Source;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * A faulty declaration puts the ports that it may have meant in doubt. Nothing is known of what such an input holds, so
 * it gets a null initial value. Such an output may have lost an initial value that its region must hold, so its box
 * gets no rules.
 */
final class Doubts {
    final Map<Network.End, Site> inputs = new LinkedHashMap<>();
    final Set<Integer> boxes = new HashSet<>();

    void add(Boxes.Port port, Source cause) {
        if (port.isInput()) {
            inputs.putIfAbsent(port.end(), Wiring.siteOf(cause));
        } else {
            boxes.add(port.end().box());
        }
    }
}
