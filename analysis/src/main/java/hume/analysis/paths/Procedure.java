package hume.analysis.paths;

import hume.analysis.math.Allowance;
import hume.analysis.math.Constraint;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The paths through one function, as a tree in which paths that start alike share their steps.
 *
 * @param nodes each after its parent
 * @param parameters their types, by which a missing bound is explained
 */
public record Procedure(
        Instance id, List<Type> parameters, Signature signature, List<Node> nodes, Set<Instance> callees) {
    /** The parent of a path's first step. */
    public static final int ENTRY = -1;

    /** The depth of a call that is never made, and is there only for what its relation says of sizes. */
    public static final int UNCOUNTED = Integer.MIN_VALUE;

    public record Node(int parent, Step step) {}

    /** The steps from the entry to that node, which is the last. */
    public List<Step> pathTo(int node) {
        List<Step> steps = new ArrayList<>();
        for (int at = node; at != ENTRY; at = nodes.get(at).parent()) {
            steps.add(nodes.get(at).step());
        }
        // The paths of a long chain of tests are quadratic in its length.
        Allowance.charge(steps.size() / 4);
        Collections.reverse(steps);
        return steps;
    }

    /** The nodes whose steps are of that kind. */
    public List<Integer> nodesOf(Class<? extends Step> kind) {
        List<Integer> found = new ArrayList<>();
        for (int node = 0; node < nodes.size(); node++) {
            if (kind.isInstance(nodes.get(node).step())) {
                found.add(node);
            }
        }
        return found;
    }

    Procedure(Instance id, List<Type> parameters, Signature signature, List<Node> nodes) {
        this(id, parameters, signature, nodes, calleesOf(nodes));
    }

    private static Set<Instance> calleesOf(List<Node> nodes) {
        Set<Instance> callees = new LinkedHashSet<>();
        for (Node node : nodes) {
            if (node.step() instanceof Step.Call call) {
                callees.add(call.callee());
            }
        }
        return callees;
    }

    /** Only the runs whose arguments meet the constraints. */
    public Procedure assuming(List<Constraint> constraints) {
        List<Node> later = new ArrayList<>(List.of(new Node(ENTRY, new Step.Assume(List.of(constraints)))));
        nodes.forEach(node -> later.add(new Node(node.parent() + 1, node.step())));
        return new Procedure(id, parameters, signature, List.copyOf(later), callees);
    }

    public boolean hasFaults() {
        return nodes.stream().anyMatch(node -> node.step() instanceof Step.Fail fail && fail.fault() != null);
    }

    public boolean frees() {
        return !nodesOf(Step.Free.class).isEmpty();
    }
}
