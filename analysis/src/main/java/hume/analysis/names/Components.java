package hume.analysis.names;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Groups names that depend on each other, by Tarjan's algorithm for strongly connected components. */
public final class Components {
    private static final class Node {
        private final String name;
        private final int place;
        private final List<String> needs;
        private int visit = -1;
        private int lowest;
        private boolean grouped;

        Node(String name, int place, List<String> needs) {
            this.name = name;
            this.place = place;
            this.needs = needs;
        }
    }

    private final Map<String, Node> nodes = new LinkedHashMap<>();
    private final Deque<Node> open = new ArrayDeque<>();
    private final List<List<String>> groups = new ArrayList<>();
    private int visits;

    private Components() {}

    /**
     * The groups, each after those it needs, with its members in the map's order.
     *
     * @param needs what each name mentions; names that are not keys are passed over
     */
    public static List<List<String>> of(Map<String, List<String>> needs) {
        Components components = new Components();
        needs.forEach((name, needed) -> components.nodes.put(name, new Node(name, components.nodes.size(), needed)));
        for (Node node : components.nodes.values()) {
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
        for (String name : node.needs) {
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
