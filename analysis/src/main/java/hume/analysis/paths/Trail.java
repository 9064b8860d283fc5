package hume.analysis.paths;

import hume.analysis.core.Site;
import hume.analysis.math.Constraint;
import hume.analysis.math.Interval;
import hume.analysis.math.Linear;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** The open end of a path while a {@link Procedure} is being written. */
public final class Trail {
    /** What all the trails of one procedure share. */
    private static final class Tree {
        final List<Procedure.Node> nodes = new ArrayList<>();
        int variables;
    }

    private static final int CALLS_REMEMBERED = 12;

    private final Signature signature;
    private final Tree tree;
    private int last = Procedure.ENTRY;
    private int deepest;
    private boolean impossible;
    private List<JointFolds.Made> made = List.of();

    private Trail(Signature signature, Tree tree) {
        this.signature = signature;
        this.tree = tree;
    }

    public static Trail enter(Signature signature) {
        Tree tree = new Tree();
        tree.variables = signature.size();
        return new Trail(signature, tree);
    }

    /** Another path that has been the same so far. */
    public Trail fork() {
        Trail other = new Trail(signature, tree);
        other.last = last;
        other.deepest = deepest;
        other.impossible = impossible;
        other.made = made;
        return other;
    }

    /** The sizes of one of the procedure's own arguments. */
    public List<Linear> argument(int index) {
        List<Linear> sizes = new ArrayList<>();
        List<Integer> owners = signature.owners().subList(0, signature.argumentCount());
        int variable = Collections.binarySearch(owners, index);
        while (variable > 0 && owners.get(variable - 1) == index) {
            variable--;
        }
        for (; variable >= 0 && variable < owners.size() && owners.get(variable) == index; variable++) {
            sizes.add(Linear.variable(variable));
        }
        return sizes;
    }

    public Linear fresh() {
        return Linear.variable(tree.variables++);
    }

    Linear anyWithin(Interval range) {
        Linear size = fresh();
        assumeAny(List.of(Slot.within(size, range)));
        return size;
    }

    /** The sizes of a value of which only the type is known. */
    public List<Linear> anyValue(Shape shape) {
        List<Linear> sizes = new ArrayList<>();
        List<Constraint> limits = new ArrayList<>();
        for (Slot slot : shape.slots()) {
            Linear size = fresh();
            sizes.add(size);
            limits.addAll(Slot.within(size, slot.range()));
        }
        limits.addAll(shape.invariant(sizes));
        assumeAny(List.of(limits));
        return sizes;
    }

    public void assume(Constraint... constraints) {
        assumeAny(List.of(List.of(constraints)));
    }

    /** Comparisons of constants are settled here, so that a known constructor leaves no dead branches. */
    void assumeAny(List<List<Constraint>> alternatives) {
        List<List<Constraint>> open = new ArrayList<>();
        for (List<Constraint> alternative : alternatives) {
            List<Constraint> unsettled = new ArrayList<>();
            boolean possible = true;
            for (Constraint constraint : alternative) {
                if (constraint.form().isConstant()) {
                    int sign = constraint.form().constantTerm().signum();
                    possible &= constraint.isEquality() ? sign == 0 : sign >= 0;
                } else {
                    unsettled.add(constraint);
                }
            }
            if (possible && unsettled.isEmpty()) {
                return;
            } else if (possible) {
                open.add(unsettled);
            }
        }
        impossible |= open.isEmpty();
        add(new Step.Assume(open));
    }

    /** Notes a call that has returned, and gives the latest few of them, this one last. */
    List<JointFolds.Made> remember(JointFolds.Made call) {
        made = Stream.concat(made.stream().skip(made.size() < CALLS_REMEMBERED ? 0 : 1), Stream.of(call))
                .toList();
        return made;
    }

    boolean isPossible() {
        return !impossible;
    }

    public void reach(int depth) {
        if (depth > deepest) {
            deepest = depth;
            add(new Step.Reach(depth));
        }
    }

    public void allocate(int words) {
        if (words > 0) {
            add(new Step.Allocate(Linear.constant(words)));
        }
    }

    public void add(Step step) {
        if (!impossible) {
            tree.nodes.add(new Procedure.Node(last, step));
            last = tree.nodes.size() - 1;
        }
    }

    /** Calls a procedure and gives the sizes of its result. */
    public List<Linear> call(Instance callee, List<Linear> arguments, Shape result, int depth, Site site) {
        List<Linear> returned = result.slots().stream().map(slot -> fresh()).toList();
        add(new Step.Call(
                callee, Stream.concat(arguments.stream(), returned.stream()).toList(), depth, site));
        return returned;
    }

    public void leave(List<Linear> result) {
        List<Constraint> equations = new ArrayList<>();
        for (int index = 0; index < result.size(); index++) {
            equations.add(Constraint.equal(Linear.variable(signature.argumentCount() + index), result.get(index)));
        }
        assumeAny(List.of(equations));
        add(new Step.Return());
    }

    /** The procedure that this trail and all its forks have written. */
    public Procedure procedure(Instance id, List<Type> parameters) {
        return new Procedure(id, parameters, signature, List.copyOf(tree.nodes));
    }
}
