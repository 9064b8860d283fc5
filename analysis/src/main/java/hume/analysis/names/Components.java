package hume.analysis.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups names that depend on each other, by Tarjan's algorithm for strongly connected components. */
public final class Components<K> {
    private final class Node {
        private final K name;
        private final int place;
        private final List<K> needs;
        private int visit = -1;
        private int lowest;
        private boolean grouped;

        Node(K name, int place, List<K> needs) {
            this.name = name;
            this.place = place;
            this.needs = needs;
        }
    }

    private final Map<K, Node> nodes = new LinkedHashMap<>();
    private final Deque<Node> open = new ArrayDeque<>();
    private final List<List<K>> groups = new ArrayList<>();
    private int visits;

    private Components() {}

    /**
     * The groups, each after those it needs, with its members in the map's order.
     *
     * @param needs what each name mentions; names that are not keys are passed over
     */
    public static <K> List<List<K>> of(Map<K, List<K>> needs) {
        Components<K> components = new Components<>();
        needs.forEach((name, needed) ->
                components.nodes.put(name, components.new Node(name, components.nodes.size(), needed)));
        for (Components<K>.Node node : components.nodes.values()) {
            if (node.visit < 0) {
                components.visit(node);
            }
        }
        return components.groups;
    }

    private void visit(Node node) {
        node.visit = visits++;
        node.lowest = node.visit;
        open.push(node);
        for (K name : node.needs) {
            Node needed = nodes.get(name);
            if (needed != null && needed.visit < 0) {
                visit(needed);
            }
            if (needed != null && !needed.grouped) {
                node.lowest = Math.min(node.lowest, needed.lowest);
            }
        }
        if (node.lowest == node.visit) {
            List<Node> group = new ArrayList<>();
            while (!node.grouped) {
                Node member = open.pop();
                member.grouped = true;
                group.add(member);
            }
            group.sort(Comparator.comparingInt(member -> member.place));
            groups.add(group.stream().map(member -> member.name).toList());
        }
    }
}
