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

    /** While inferring, a function type is a form like any other, with its parameter and its result as arguments. */
    private static final DataType ARROW = new DataType("->", DataType.Kind.CLOSURE, 2);

    private final Type.@Nullable Scalar scalar;
    private final @Nullable DataType definition;
    private final List<Slot> arguments;
    private final boolean rigid;
    private boolean numeric;
    private @Nullable Slot link;
    private @Nullable Slot agreesWith;
    private Widths.@Nullable Width width;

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

    static Slot of(Type type) {
        return of(type, List.of());
    }

    static Slot of(Type type, List<Slot> variables) {
        return of(type, Widths.NONE, variables);
    }

    static Slot of(Type type, Widths widths, List<Slot> variables) {
        if (type instanceof Type.Data data) {
            return of(data.definition(), ofAll(data.arguments(), widths, variables));
        } else if (type instanceof Type.Arrow arrow) {
            return of(ARROW, ofAll(List.of(arrow.parameter(), arrow.result()), widths, variables));
        } else if (type instanceof Type.Variable variable) {
            return variables.get(variable.index());
        }
        Slot slot = new Slot((Type.Scalar) type, null, List.of(), false);
        slot.width = widths.own();
        return slot;
    }

    /** The curried type; with no parameters, the result itself. */
    static Slot function(List<Slot> parameters, Slot result) {
        Slot type = result;
        for (int index = parameters.size() - 1; index >= 0; index--) {
            type = of(ARROW, List.of(parameters.get(index), type));
        }
        return type;
    }

    static Slot vector(int length, Slot element) {
        return of(DataType.vector(length), List.of(element));
    }

    /** The widths have one part for each type. */
    static List<Slot> ofAll(List<Type> types, Widths widths, List<Slot> variables) {
        List<Slot> slots = new ArrayList<>(types.size());
        for (int index = 0; index < types.size(); index++) {
            slots.add(of(types.get(index), widths.part(index), variables));
        }
        return slots;
    }

    static Slot of(Literal literal) {
        if (literal instanceof Literal.IntValue) {
            return number();
        } else if (literal instanceof Literal.FloatValue) {
            return of(Type.Scalar.FLOAT);
        } else if (literal instanceof Literal.StringValue) {
            return of(Type.Scalar.STRING);
        }
        return of(literal instanceof Literal.CharValue ? Type.Scalar.CHAR : Type.Scalar.INT);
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

    Widths.@Nullable Width width() {
        return width;
    }

    boolean isFunction() {
        return ARROW.equals(definition);
    }

    boolean is(DataType.Kind kind) {
        return definition != null && definition.kind() == kind;
    }

    /** Whether nothing at all is known of it yet. */
    boolean isUnknown() {
        return isOpen() && !numeric;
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
        if (one.equals(other) || other.equals(one.agreesWith)) {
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
        // A part shared within a type is compared only once. Linking the two would lose the widths of one.
        one.agreesWith = other;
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
