package hume.analysis.types;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The way from a value to one of the sizes in it. With no steps it is the value's own size. */
public record Position(List<Step> steps) {
    public static final Position WHOLE = new Position(List.of());

    public sealed interface Step {}

    /** The step into a field of a value that this constructor built, counted from 0. */
    public static Step into(Constructor constructor, int field) {
        return constructor.owner().kind() == DataType.Kind.TUPLE
                ? new Component(field)
                : new Field(constructor.name(), field);
    }

    /** A component of a tuple, counted from 0. */
    public record Component(int index) implements Step {
        @Override
        public String toString() {
            return "." + (index + 1);
        }
    }

    /** A field, counted from 0, of a value built by that constructor. Under another constructor its sizes are 0. */
    public record Field(String constructor, int index) implements Step {
        @Override
        public String toString() {
            return "." + constructor + "." + (index + 1);
        }
    }

    /** Into every element of a list: a comparison that uses it holds of them all. */
    public record Each() implements Step {
        @Override
        public String toString() {
            return "[each]";
        }
    }

    /** Into the elements of a list: the size that the further steps give each, added up. */
    public record Total() implements Step {
        @Override
        public String toString() {
            return "[sum]";
        }
    }

    /** Into some element of a list: a comparison that uses it holds of at least one. */
    public record Some() implements Step {
        @Override
        public String toString() {
            return "[some]";
        }
    }

    /** The elements of a list, as a multiset. */
    public record Bag() implements Step {
        @Override
        public String toString() {
            return "[bag]";
        }
    }

    /** Into the elements of a list: the greatest size that the further steps give any, or 0 if there is none. */
    public record Greatest() implements Step {
        @Override
        public String toString() {
            return "[max]";
        }
    }

    /** As {@link Greatest}, but the least. The engines track it; no report shows it. */
    public record Least() implements Step {
        @Override
        public String toString() {
            return "[min]";
        }
    }

    /** How many cells that constructor built. */
    public record Count(String constructor) implements Step {
        @Override
        public String toString() {
            return "#" + constructor;
        }
    }

    /** The longest chain of constructors that have a field of their own type. */
    public record Depth() implements Step {
        @Override
        public String toString() {
            return "#depth";
        }
    }

    /** The index of the constructor that built the value. The engines track it; no report shows it. */
    public record Tag() implements Step {
        @Override
        public String toString() {
            return "#tag";
        }
    }

    /** This position, seen from a value that reaches its start by one step. */
    public Position under(Step first) {
        List<Step> longer = new ArrayList<>();
        longer.add(first);
        longer.addAll(steps);
        return new Position(List.copyOf(longer));
    }

    public Position replacing(Step old, Step replacement) {
        return new Position(steps.stream()
                .map(step -> step.equals(old) ? replacement : step)
                .toList());
    }

    /** One step further in. */
    public Position then(Step last) {
        List<Step> longer = new ArrayList<>(steps);
        longer.add(last);
        return new Position(List.copyOf(longer));
    }

    /** Whether it stands for a size in each element of a list, and so for any number of sizes. */
    public boolean isInElements() {
        return steps.contains(new Each());
    }

    /** The type of what is measured here in a value of the given type. */
    public Type typeIn(Type whole) {
        Type reached = whole;
        for (Step step : steps) {
            if (reached instanceof Type.Data data && step instanceof Component component) {
                reached = data.arguments().get(component.index());
            } else if (reached instanceof Type.Data data
                    && (step instanceof Each
                            || step instanceof Some
                            || step instanceof Total
                            || step instanceof Greatest
                            || step instanceof Least)) {
                reached = data.arguments().get(0);
            } else if (reached instanceof Type.Data data && step instanceof Field field) {
                reached = data.definition().constructors().stream()
                        .filter(constructor -> constructor.name().equals(field.constructor()))
                        .map(constructor -> data.fieldsOf(constructor).get(field.index()))
                        .findFirst()
                        .orElseThrow();
            }
        }
        return reached;
    }

    /** Whether the size is the greatest of several, so that it does not add up over the parts of a value. */
    public boolean isExtreme() {
        return steps.contains(new Depth()) || steps.contains(new Greatest()) || steps.contains(new Least());
    }

    public boolean isTag() {
        return !steps.isEmpty() && steps.get(steps.size() - 1) instanceof Tag;
    }

    /** The steps as reports write them, such as {@code .2.Wait.1}. */
    @Override
    public String toString() {
        return steps.stream().map(Step::toString).collect(Collectors.joining());
    }
}
