package hume.analysis.types;

import hume.parser.Problem;
import hume.parser.tree.Comparison;
import hume.parser.tree.Declaration;
import hume.parser.tree.Measure;
import hume.parser.tree.Name;
import hume.parser.tree.SizeExpr;
import hume.parser.tree.TypeExpr;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the braces after a constructor into linear facts. A linear term is an array of coefficients: one for each
 * field, then the whole value's, then the constant.
 */
final class Measures {
    private final Notes notes;
    private final int whole;
    private final int constant;
    private final Map<String, Integer> columns = new HashMap<>();

    private Measures(int fieldCount, Notes notes) {
        this.notes = notes;
        this.whole = fieldCount;
        this.constant = fieldCount + 1;
    }

    /**
     * The measure of one constructor; meaningless if a problem is reported.
     *
     * @param sized for each field, whether its type has a size
     */
    static List<List<MeasureFact>> convert(
            Declaration.Data data, Declaration.Constructor constructor, List<Boolean> sized, Notes notes) {
        Measure measure = constructor.measure().orElse(null);
        Name size = data.sizeVariable().orElse(null);
        String type = data.name().text();
        if (measure == null || size == null) {
            if (measure != null) {
                notes.report(
                        Problem.Code.TYPE,
                        measure.span(),
                        "A measure needs a name for the size of the whole value: write `data " + type + "^n`.");
            } else if (size != null) {
                notes.report(
                        Problem.Code.TYPE,
                        constructor.name().span(),
                        "`" + type + "` declares a size, so `"
                                + constructor.name().text() + "` must say what its size is, as in `{ " + size.text()
                                + " = 0 }`.");
            }
            return List.of();
        }
        Measures measures = new Measures(sized.size(), notes);
        measures.columns.put(size.text(), measures.whole);
        for (int field = 0; field < sized.size(); field++) {
            if (constructor.fields().get(field) instanceof TypeExpr.Sized annotated) {
                measures.nameField(annotated, field, sized.get(field));
            }
        }
        return measure.alternatives().stream()
                .map(facts -> facts.stream().map(measures::fact).toList())
                .toList();
    }

    private void nameField(TypeExpr.Sized field, int index, boolean hasSize) {
        if (!hasSize) {
            notes.report(Problem.Code.TYPE, field.span(), "This field has no size. " + Type.WHAT_HAS_A_SIZE);
        }
        if (!(field.size() instanceof SizeExpr.Variable variable)) {
            notes.report(Problem.Code.TYPE, field.size().span(), "The size of a field must be a plain name.");
        } else if (columns.putIfAbsent(variable.name().text(), index) != null) {
            notes.report(
                    Problem.Code.DUPLICATE_NAME,
                    variable.span(),
                    "`" + variable.name().text() + "` already names another size of this constructor.");
        }
    }

    private MeasureFact fact(Measure.Fact fact) {
        Comparison comparison = fact.comparison();
        long[] term = new long[constant + 1];
        try {
            long[] left = linear(fact.left());
            long[] right = linear(fact.right());
            boolean leftIsSmaller = comparison == Comparison.LESS || comparison == Comparison.LESS_OR_EQUAL;
            term = leftIsSmaller ? plus(right, -1, left) : plus(left, -1, right);
            if (comparison == Comparison.LESS || comparison == Comparison.GREATER) {
                term[constant] = Math.decrementExact(term[constant]);
            }
        } catch (ArithmeticException overflow) {
            notes.report(Problem.Code.LIMIT, fact.span(), "The numbers in this measure do not fit in 64 bits.");
        }
        List<Long> fields = Arrays.stream(term, 0, whole).boxed().toList();
        return new MeasureFact(term[whole], fields, term[constant], comparison == Comparison.EQUAL);
    }

    private long[] linear(SizeExpr size) {
        long[] term = new long[constant + 1];
        if (size instanceof SizeExpr.Constant number) {
            term[constant] = number.value();
        } else if (size instanceof SizeExpr.Variable variable) {
            term[columnOf(variable.name())] = 1;
        } else if (size instanceof SizeExpr.Binary binary) {
            long[] left = linear(binary.left());
            long[] right = linear(binary.right());
            SizeExpr.Operation operation = binary.operation();
            if (operation == SizeExpr.Operation.ADD || operation == SizeExpr.Operation.SUBTRACT) {
                return plus(left, operation == SizeExpr.Operation.ADD ? 1 : -1, right);
            } else if (operation == SizeExpr.Operation.MULTIPLY && isConstant(left)) {
                return plus(term, left[constant], right);
            } else if (operation == SizeExpr.Operation.MULTIPLY && isConstant(right)) {
                return plus(term, right[constant], left);
            }
            notes.report(
                    Problem.Code.TYPE,
                    size.span(),
                    "A measure must be linear: it may add and subtract sizes, and multiply them by whole numbers.");
        }
        return term;
    }

    private int columnOf(Name name) {
        return columns.computeIfAbsent(name.text(), unknown -> {
            notes.report(
                    Problem.Code.UNKNOWN_NAME,
                    name.span(),
                    "There is no size `" + unknown + "` here. To name the size of a field, write `^" + unknown
                            + "` after its type.");
            return constant;
        });
    }

    private boolean isConstant(long[] term) {
        return Arrays.stream(term, 0, constant).allMatch(coefficient -> coefficient == 0);
    }

    private static long[] plus(long[] term, long factor, long[] other) {
        long[] sum = new long[term.length];
        Arrays.setAll(sum, column -> Math.addExact(term[column], Math.multiplyExact(factor, other[column])));
        return sum;
    }
}
