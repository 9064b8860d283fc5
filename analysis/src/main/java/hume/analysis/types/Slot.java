package hume.analysis.types;

import hume.parser.tree.Literal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A type while it is being inferred: open, or with a known outermost form. Unifying links slots, as in union-find, so
 * they are compared by identity. A {@link Generalisation} turns them into finished types.
 */
public final class Slot {
    /** Why two types do not unify. */
    enum Outcome {
        UNIFIED,
        DIFFERENT,
        INFINITE
    }

    private final Type.@Nullable Scalar scalar;
    private final @Nullable DataType definition;
    private final List<Slot> arguments;
    private final boolean rigid;
    private boolean numeric;
    private @Nullable Slot link;

    private Slot(Type.@Nullable Scalar scalar, @Nullable DataType definition, List<Slot> arguments, boolean rigid) {
        this.scalar = scalar;
        this.definition = definition;
        this.arguments = arguments;
        this.rigid = rigid;
    }

    static Slot open() {
        return new Slot(null, null, List.of(), false);
    }

    static List<Slot> open(int count) {
        return Stream.generate(Slot::open).limit(count).toList();
    }

    /** Open to {@code Int} and {@code Float} only. */
    static Slot number() {
        Slot slot = open();
        slot.numeric = true;
        return slot;
    }

    /** A variable of a signature: the caller chooses it, so it equals nothing but itself. */
    static Slot rigid() {
        return new Slot(null, null, List.of(), true);
    }

    static Slot of(DataType definition, List<Slot> arguments) {
        return new Slot(null, definition, arguments, false);
    }

    static Slot of(Type type, List<Slot> variables) {
        if (type instanceof Type.Data data) {
            return of(data.definition(), ofAll(data.arguments(), variables));
        } else if (type instanceof Type.Variable variable) {
            return variables.get(variable.index());
        }
        return new Slot((Type.Scalar) type, null, List.of(), false);
    }

    static List<Slot> ofAll(List<Type> types, List<Slot> variables) {
        List<Slot> slots = new ArrayList<>(types.size());
        for (Type type : types) {
            slots.add(of(type, variables));
        }
        return slots;
    }

    static Slot of(Literal literal) {
        if (literal instanceof Literal.IntValue) {
            return number();
        }
        return of(literal instanceof Literal.FloatValue ? Type.Scalar.FLOAT : Type.Scalar.STRING, List.of());
    }

    /** The slot that speaks for all those unified with this one. The other accessors are for such a slot. */
    Slot root() {
        Slot root = this;
        while (root.link != null) {
            root = root.link;
        }
        Slot step = this;
        while (step.link != null) {
            Slot next = step.link;
            step.link = root;
            step = next;
        }
        return root;
    }

    Type.@Nullable Scalar scalar() {
        return scalar;
    }

    @Nullable
    DataType definition() {
        return definition;
    }

    List<Slot> arguments() {
        return arguments;
    }

    boolean isOpen() {
        return scalar == null && definition == null && !rigid;
    }

    boolean isRigid() {
        return rigid;
    }

    boolean isOpenNumber() {
        return isOpen() && numeric;
    }

    static Outcome unify(Slot first, Slot second) {
        Slot one = first.root();
        Slot other = second.root();
        if (one.equals(other)) {
            return Outcome.UNIFIED;
        } else if (one.isOpen() || other.isOpen()) {
            return one.isOpen() ? one.fill(other) : other.fill(one);
        } else if (one.rigid
                || other.rigid
                || one.scalar != other.scalar
                || !Objects.equals(one.definition, other.definition)) {
            return Outcome.DIFFERENT;
        }
        for (int index = 0; index < one.arguments.size(); index++) {
            Outcome outcome = unify(one.arguments.get(index), other.arguments.get(index));
            if (outcome != Outcome.UNIFIED) {
                return outcome;
            }
        }
        // Linking equal forms too means that a part shared within a type is compared only once.
        one.link = other;
        return Outcome.UNIFIED;
    }

    private Outcome fill(Slot value) {
        if (numeric && !value.isOpen() && value.scalar != Type.Scalar.INT && value.scalar != Type.Scalar.FLOAT) {
            return Outcome.DIFFERENT;
        } else if (value.definition != null && value.has(this::equals)) {
            return Outcome.INFINITE;
        }
        value.numeric |= numeric;
        link = value;
        return Outcome.UNIFIED;
    }

    /** Whether this type or any part of it passes the test. */
    boolean has(Predicate<Slot> test) {
        Deque<Slot> pending = new ArrayDeque<>();
        pending.push(this);
        for (int parts = 1; !pending.isEmpty(); parts++) {
            LimitExceeded.checkTypeSize(parts);
            Slot part = pending.pop().root();
            if (test.test(part)) {
                return true;
            }
            part.arguments.forEach(pending::push);
        }
        return false;
    }
}
