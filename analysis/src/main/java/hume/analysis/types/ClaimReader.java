package hume.analysis.types;

import hume.analysis.math.Polynomial;
import hume.analysis.math.Rational;
import hume.parser.Problem;
import hume.parser.tree.SizeExpr;
import hume.parser.tree.Span;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the sizes in a signature whose type has no error. */
final class ClaimReader {
    /** These keep a size such as {@code ((a + b + c)^99)^99} from being multiplied out. */
    private static final int HIGHEST_DEGREE = 12;

    private static final int MOST_TERMS = 200;
    private static final int MOST_BITS = 256;

    private final Notes notes;
    private final List<String> variables = new ArrayList<>();
    private boolean inResult;
    private boolean failed;

    private ClaimReader(Notes notes) {
        this.notes = notes;
    }

    /** Null if the signature writes no size, or one that cannot be checked, which is then reported. */
    static @Nullable Claim read(TypeExpr written, FunctionType type, Notes notes) {
        ClaimReader reader = new ClaimReader(notes);
        List<Sized> parameters = new ArrayList<>();
        TypeExpr writtenResult = written;
        if (written instanceof TypeExpr.Function function) {
            for (TypeExpr parameter : function.parameters()) {
                parameters.add(reader.sized(parameter, type.parameters().get(parameters.size())));
            }
            writtenResult = function.result();
        }
        if (reader.failed) {
            return null;
        }
        reader.inResult = true;
        Sized result = reader.sized(writtenResult, type.result());
        if (reader.failed || (result.isEmpty() && parameters.stream().allMatch(Sized::isEmpty))) {
            return null;
        }
        return new Claim(
                List.copyOf(parameters), result, List.copyOf(reader.variables), notes.origin(), written.span());
    }

    private Sized sized(TypeExpr written, Type type) {
        if (written instanceof TypeExpr.Sized outer) {
            Sized inner = sized(outer.type(), type);
            if (!type.hasSize()) {
                fail(Problem.Code.TYPE, outer.span(), "This type has no size. " + Type.WHAT_HAS_A_SIZE);
            } else if (inner.size() != null) {
                fail(Problem.Code.TYPE, outer.span(), "This type is given two sizes.");
            }
            return new Sized(inResult ? polynomial(outer.size()) : demand(outer.size()), inner.parts());
        }
        List<TypeExpr> children = children(written);
        if ((written instanceof TypeExpr.ListOf || written instanceof TypeExpr.Tuple)
                && type instanceof Type.Data data) {
            List<Sized> parts = new ArrayList<>();
            children.forEach(child -> parts.add(sized(child, data.arguments().get(parts.size()))));
            return new Sized(null, List.copyOf(parts));
        }
        children.forEach(this::refuseSizes);
        return Sized.NONE;
    }

    private static List<TypeExpr> children(TypeExpr written) {
        if (written instanceof TypeExpr.ListOf list) {
            return List.of(list.element());
        } else if (written instanceof TypeExpr.Tuple tuple) {
            return tuple.components();
        } else if (written instanceof TypeExpr.Vector vector) {
            return List.of(vector.element());
        } else if (written instanceof TypeExpr.Function function) {
            List<TypeExpr> all = new ArrayList<>(function.parameters());
            all.add(function.result());
            return all;
        }
        return written instanceof TypeExpr.Named named ? named.arguments() : List.of();
    }

    private void refuseSizes(TypeExpr written) {
        if (written instanceof TypeExpr.Sized) {
            fail(
                    Problem.Code.SIZE_CLAIM_UNPROVED,
                    written.span(),
                    "Sizes are followed only into lists and tuples, so those of this signature are neither checked nor used.");
        }
        children(written).forEach(this::refuseSizes);
    }

    private Polynomial demand(SizeExpr size) {
        if (size instanceof SizeExpr.Binary) {
            return fail(Problem.Code.TYPE, size.span(), "The size of an argument must be a variable or a number.");
        }
        if (size instanceof SizeExpr.Variable variable
                && !variables.contains(variable.name().text())) {
            variables.add(variable.name().text());
        }
        return polynomial(size);
    }

    private Polynomial polynomial(SizeExpr size) {
        if (size instanceof SizeExpr.Constant constant) {
            return Polynomial.constant(constant.value());
        } else if (size instanceof SizeExpr.Variable variable) {
            String name = variable.name().text();
            return variables.contains(name)
                    ? Polynomial.variable(variables.indexOf(name))
                    : fail(
                            Problem.Code.UNKNOWN_NAME,
                            size.span(),
                            "No argument has the size `" + name
                                    + "`. A result's size must be given in terms of the arguments' sizes.");
        }
        SizeExpr.Binary binary = (SizeExpr.Binary) size;
        Polynomial left = polynomial(binary.left());
        Polynomial right = polynomial(binary.right());
        return limited(
                size.span(),
                switch (binary.operation()) {
                    case ADD -> left.plus(right);
                    case SUBTRACT -> left.minus(right);
                    case MULTIPLY -> left.times(right);
                    case DIVIDE ->
                        right.isConstant() && !right.constantTerm().isZero()
                                ? left.times(Rational.ONE.dividedBy(right.constantTerm()))
                                : fail(
                                        Problem.Code.TYPE,
                                        binary.right().span(),
                                        "A size can be divided only by a number other than 0.");
                    case POWER -> power(size.span(), left, right.constantTerm().longValueExact());
                });
    }

    private Polynomial power(Span span, Polynomial base, long exponent) {
        if (exponent > MOST_BITS) {
            return tooLarge(span);
        }
        Polynomial product = Polynomial.constant(1);
        for (long done = 0; done < exponent; done++) {
            product = limited(span, product.times(base));
        }
        return product;
    }

    private Polynomial limited(Span span, Polynomial size) {
        boolean fits = size.degree() <= HIGHEST_DEGREE
                && size.terms().size() <= MOST_TERMS
                && size.terms().values().stream()
                        .allMatch(coefficient -> Math.max(
                                        coefficient.numerator().bitLength(),
                                        coefficient.denominator().bitLength())
                                <= MOST_BITS);
        return fits ? size : tooLarge(span);
    }

    private Polynomial tooLarge(Span span) {
        return fail(
                Problem.Code.LIMIT,
                span,
                "Multiplied out, a size may have degree " + HIGHEST_DEGREE + ", " + MOST_TERMS
                        + " terms and numbers of " + MOST_BITS + " bits at most.");
    }

    /** Only the first fault is reported, since the rest may follow from it. */
    private Polynomial fail(Problem.Code code, Span span, String message) {
        if (!failed) {
            notes.report(code, span, message);
        }
        failed = true;
        return Polynomial.ZERO;
    }
}
