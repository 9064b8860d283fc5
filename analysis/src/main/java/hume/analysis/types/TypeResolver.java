package hume.analysis.types;

import hume.analysis.names.FreeNames;
import hume.analysis.names.Spelling;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.TypeExpr;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** Turns a written type into a {@link Type}, expanding synonyms and passing over sizes. */
final class TypeResolver {
    private static final Map<String, Type> WITH_WIDTH = Map.of(
            "int",
            Type.Scalar.INT,
            "nat",
            Type.Scalar.INT,
            "word",
            Type.Scalar.INT,
            "float",
            Type.Scalar.FLOAT,
            "string",
            Type.Scalar.STRING);

    private final Scope scope;
    private final Notes notes;
    private final List<String> variables;
    private final @Nullable String whyNoNewVariable;

    /**
     * Makes a resolver for one declaration.
     *
     * @param whyNoNewVariable what to say of a variable that is not among the given ones; null to take it in
     */
    TypeResolver(Scope scope, Notes notes, List<String> variables, @Nullable String whyNoNewVariable) {
        this.scope = scope;
        this.notes = notes;
        this.variables = new ArrayList<>(variables);
        this.whyNoNewVariable = whyNoNewVariable;
    }

    List<String> variables() {
        return List.copyOf(variables);
    }

    /** Null if the type has an error, or names a type that has one. */
    @Nullable
    Type resolve(TypeExpr written) {
        try {
            return limited(convert(written));
        } catch (LimitExceeded limit) {
            limit.reportIn(notes, written.span());
            return null;
        }
    }

    /** As {@link #resolve}, with the declared widths: the answer's result is the type, and it has no parameters. */
    @Nullable
    FunctionType resolveWithWidths(TypeExpr written) {
        Type type = resolve(written);
        return type == null ? null : FunctionType.of(variables(), type, widthsOf(written));
    }

    /** One part for each of these types, which have been resolved without an error. */
    Widths widthsOfAll(List<TypeExpr> written) {
        return Widths.ofParts(written.stream().map(this::widthsOf).toList());
    }

    private Widths widthsOf(TypeExpr written) {
        if (written instanceof TypeExpr.Sized sized) {
            return widthsOf(sized.type());
        } else if (written instanceof TypeExpr.ListOf list) {
            return widthsOfAll(List.of(list.element()));
        } else if (written instanceof TypeExpr.Vector vector) {
            return widthsOfAll(List.of(vector.element()));
        } else if (written instanceof TypeExpr.Tuple tuple) {
            return widthsOfAll(tuple.components());
        } else if (written instanceof TypeExpr.WithWidth number) {
            return Widths.of(new Widths.Width(number.name().text(), number.width()));
        } else if (written instanceof TypeExpr.Function function) {
            Widths widths = widthsOf(function.result());
            for (int index = function.parameters().size() - 1; index >= 0; index--) {
                widths = Widths.ofParts(List.of(widthsOf(function.parameters().get(index)), widths));
            }
            return widths;
        }
        TypeExpr.Named named = (TypeExpr.Named) written;
        int variable = variables.indexOf(named.name().text());
        if (variable >= 0) {
            return Widths.undeclared(new Type.Variable(variable));
        }
        Meaning meaning = Objects.requireNonNull(
                scope.find(Scope.Namespace.TYPE, named.name().text()));
        return Objects.requireNonNull(meaning.type())
                .resultWidths()
                .substitute(widthsOfAll(named.arguments()).parts());
    }

    /** Null if any of them is. */
    @Nullable
    List<Type> resolveAll(List<TypeExpr> written) {
        return allOrNothing(
                written.stream().map(type -> Optional.ofNullable(resolve(type))).toList());
    }

    private @Nullable List<Type> convertAll(List<TypeExpr> written) {
        return allOrNothing(
                written.stream().map(type -> Optional.ofNullable(convert(type))).toList());
    }

    private static @Nullable List<Type> allOrNothing(List<Optional<Type>> types) {
        return types.contains(Optional.<Type>empty())
                ? null
                : types.stream().map(Optional::orElseThrow).toList();
    }

    private @Nullable Type convert(TypeExpr written) {
        if (written instanceof TypeExpr.Sized sized) {
            return convert(sized.type());
        } else if (written instanceof TypeExpr.ListOf list) {
            return data(DataType.LIST, List.of(list.element()));
        } else if (written instanceof TypeExpr.Tuple tuple) {
            return data(DataType.tuple(tuple.components().size()), tuple.components());
        } else if (written instanceof TypeExpr.Named named) {
            return limited(named(named));
        } else if (written instanceof TypeExpr.WithWidth number) {
            Type type = WITH_WIDTH.get(number.name().text());
            if (type == null) {
                notes.report(
                        Problem.Code.TYPE,
                        number.span(),
                        "Only `int`, `nat`, `word`, `float` and `string` take a width.");
            }
            return type;
        } else if (written instanceof TypeExpr.Vector vector) {
            OptionalInt length = Constants.vectorLength(vector.first(), vector.last(), scope, notes);
            Constants.noteNames(vector.last(), scope, notes);
            Type element = convert(vector.element());
            return length.isEmpty() || element == null
                    ? null
                    : new Type.Data(DataType.vector(length.getAsInt()), List.of(element));
        }
        TypeExpr.Function function = (TypeExpr.Function) written;
        List<Type> parameters = convertAll(function.parameters());
        Type result = convert(function.result());
        return parameters == null || result == null
                ? null
                : new FunctionType(List.of(), parameters, result).withArity(0).result();
    }

    private @Nullable Type data(DataType definition, List<TypeExpr> written) {
        List<Type> arguments = convertAll(written);
        return arguments == null ? null : new Type.Data(definition, arguments);
    }

    private @Nullable Type named(TypeExpr.Named written) {
        String name = written.name().text();
        List<Type> arguments = convertAll(written.arguments());
        Meaning meaning = variables.contains(name) ? null : scope.find(Scope.Namespace.TYPE, name);
        if (meaning == null) {
            return variable(written);
        }
        notes.uses(Symbol.Kind.TYPE, written.name());
        FunctionType template = meaning.type();
        if (template != null
                && template.variables().size() != written.arguments().size()) {
            String message = Wording.wrongCount(
                    name,
                    template.variables().size(),
                    "type argument",
                    written.arguments().size());
            notes.report(Problem.Code.TYPE, written.span(), message);
            return null;
        }
        return template == null || arguments == null ? null : template.result().substitute(arguments);
    }

    private @Nullable Type variable(TypeExpr.Named written) {
        String name = written.name().text();
        if (!variables.contains(name)) {
            boolean looksLikeVariable =
                    FreeNames.mayBeVariable(name) && written.arguments().isEmpty();
            if (!looksLikeVariable || whyNoNewVariable != null) {
                String hint = Spelling.hint(scope.similar(Scope.Namespace.TYPE, name));
                String advice = hint.isEmpty() && looksLikeVariable ? " " + whyNoNewVariable : hint;
                notes.report(
                        Problem.Code.UNKNOWN_NAME, written.name().span(), "There is no type `" + name + "`." + advice);
                return null;
            }
            variables.add(name);
        }
        if (!written.arguments().isEmpty()) {
            notes.report(Problem.Code.TYPE, written.span(), "The type variable `" + name + "` takes no arguments.");
            return null;
        }
        return new Type.Variable(variables.indexOf(name));
    }

    private static @Nullable Type limited(@Nullable Type type) {
        if (type != null) {
            countParts(type, 0);
        }
        return type;
    }

    private static int countParts(Type type, int before) {
        int parts = before + 1;
        LimitExceeded.checkTypeSize(parts);
        if (type instanceof Type.Data data) {
            for (Type argument : data.arguments()) {
                parts = countParts(argument, parts);
            }
        } else if (type instanceof Type.Arrow arrow) {
            parts = countParts(arrow.result(), countParts(arrow.parameter(), parts));
        }
        return parts;
    }
}
