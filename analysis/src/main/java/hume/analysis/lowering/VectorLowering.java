package hume.analysis.lowering;

import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.types.Constructor;
import hume.analysis.types.LimitExceeded;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes out one operation on whole vectors element by element, since their lengths are known. */
final class VectorLowering {
    static final int LONGEST = 1024;

    private record Binding(Term.Local variable, Term value) {}

    private final Lowering lowering;
    private final Type type;
    private final Site site;
    /** The operands that are kept on the stack, in the order of their evaluation. */
    private final List<Binding> kept = new ArrayList<>();

    private VectorLowering(Lowering lowering, Type type, Site site) {
        this.lowering = lowering;
        this.type = type;
        this.site = site;
    }

    /** The primitive is {@code ++} or one of those whose names start with {@code vec}. */
    static Term unroll(String primitive, List<Term> operands, Type type, Site site, Lowering lowering) {
        VectorLowering vectors = new VectorLowering(lowering, type, site);
        Term[] values = new Term[operands.size()];
        for (int index = values.length - 1; index >= 0; index--) {
            values[index] = vectors.keep(operands.get(index));
        }
        Term result = vectors.body(primitive, values);
        for (int index = vectors.kept.size() - 1; index >= 0; index--) {
            Binding binding = vectors.kept.get(index);
            result = new Term.Let(binding.variable(), binding.value(), result, type);
        }
        return result;
    }

    static int length(Type vector) {
        return ((Type.Data) vector).definition().constructors().get(0).fields().size();
    }

    /** Counted from 0. */
    static Term element(Term vector, int index) {
        return new Term.Field(
                vector, index, ((Type.Data) vector.type()).arguments().get(0));
    }

    /** A term for the operand's value that may be repeated without doing its work again. */
    private Term keep(Term operand) {
        if (operand instanceof Term.Local) {
            return operand;
        }
        Term.Local variable = lowering.newLocal(operand.type());
        kept.add(new Binding(variable, operand));
        return variable;
    }

    private Term body(String primitive, Term[] values) {
        Term first = values[0];
        return switch (primitive) {
            case "vecmake" -> vector(index -> first);
            case "vecdef" -> vector(index -> elementBy(first, new Term.IntLiteral(index + 1L)));
            case "vecmap" -> vector(index -> elementBy(values[1], element(first, index)));
            case "vecfoldr" -> fold(first, values[1], values[2]);
            case "++" -> {
                int split = length(first.type());
                yield vector(index -> index < split ? element(first, index) : element(values[1], index - split));
            }
            default -> throw new IllegalArgumentException(primitive + " is not an operation on whole vectors");
        };
    }

    private Term elementBy(Term function, Term argument) {
        return new Term.Apply(
                function, List.of(argument), ((Type.Data) type).arguments().get(0), site);
    }

    private Term vector(IntFunction<Term> elements) {
        Type.Data vector = (Type.Data) type;
        Constructor constructor = vector.definition().constructors().get(0);
        List<Term> fields =
                IntStream.range(0, limitedLength(vector)).mapToObj(elements).toList();
        return new Term.Construct(constructor, fields, vector, lowering.wordsOf(constructor));
    }

    private Term fold(Term vector, Term start, Term function) {
        Term rest = start;
        for (int index = limitedLength(vector.type()) - 1; index >= 0; index--) {
            rest = new Term.Apply(function, List.of(element(vector, index), rest), type, site);
        }
        return rest;
    }

    private int limitedLength(Type vector) {
        int length = length(vector);
        if (length > LONGEST) {
            throw new LimitExceeded(
                    "A vector here has " + length + " elements, and an operation on a whole vector can take at most "
                            + LONGEST + ". Use a list, or a vector of vectors.");
        }
        lowering.spend(length);
        return length;
    }
}
