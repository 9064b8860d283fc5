package hume.analysis.lowering;

import hume.analysis.core.Function;
import hume.analysis.core.Site;
import hume.analysis.core.Term;
import hume.analysis.types.DataType;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rewrites one body for given arguments, working out from the leaves which function each function value is. */
final class SpecialisedBody {
    /** Above the variables that lowering numbers. */
    private static final int FIRST_TEMPORARY = 1 << 28;

    private final Specialiser specialiser;
    private final Function function;
    private final List<Type> typeArguments;
    private final List<Type> parameters;
    private final boolean inSource;
    private final Map<Integer, Term.Local> locals = new HashMap<>();
    private int temporaries = FIRST_TEMPORARY;

    /** The body is in the source if it is not a copy, so that each of its calls is the only one at its site. */
    SpecialisedBody(
            Specialiser specialiser,
            Function function,
            List<Type> typeArguments,
            List<Type> parameters,
            boolean inSource) {
        this.specialiser = specialiser;
        this.function = function;
        this.typeArguments = typeArguments;
        this.parameters = parameters;
        this.inSource = inSource;
    }

    Function function(String name, int typeVariables) {
        for (int index = 0; index < parameters.size(); index++) {
            bind(index, parameters.get(index));
        }
        Term body = rewrite(function.body());
        return new Function(
                name,
                typeVariables,
                parameters,
                function.parameterNames(),
                body.type(),
                body,
                function.site(),
                function.claim());
    }

    private Term.Local bind(int id, Type type) {
        Term.Local local = new Term.Local(id, type);
        locals.put(id, local);
        return local;
    }

    private Type actual(Type type) {
        return type.substitute(typeArguments);
    }

    private List<Type> actual(List<Type> types) {
        return types.stream().map(this::actual).toList();
    }

    private List<Term> rewrite(List<Term> terms) {
        return terms.stream().map(this::rewrite).toList();
    }

    private Term rewrite(Term term) {
        Type type = actual(term.type());
        if (term instanceof Term.Local local) {
            return Objects.requireNonNull(locals.get(local.id()));
        } else if (term instanceof Term.Construct construct) {
            return construct(construct, rewrite(construct.fields()));
        } else if (term instanceof Term.Primitive primitive) {
            if (primitive.operands().stream().anyMatch(operand -> ClosureTypes.hasArrow(actual(operand.type())))) {
                throw new Specialiser.Obstacle("gives a function to a primitive operation");
            }
            return new Term.Primitive(
                    primitive.operation(), rewrite(primitive.operands()), type, primitive.words(), primitive.site());
        } else if (term instanceof Term.Call call) {
            return specialiser.call(
                    new Term.Call(
                            call.callee(),
                            actual(call.typeArguments()),
                            rewrite(call.arguments()),
                            type,
                            call.tail(),
                            call.site()),
                    inSource);
        } else if (term instanceof Term.Closure closure) {
            return specialiser
                    .closures()
                    .build(closure.function(), actual(closure.typeArguments()), rewrite(closure.arguments()));
        } else if (term instanceof Term.Apply apply) {
            return apply(rewrite(apply.function()), rewrite(apply.arguments()), type, apply.site());
        } else if (term instanceof Term.Let let) {
            Term value = rewrite(let.value());
            Term.Local variable = bind(let.variable().id(), value.type());
            Term body = rewrite(let.body());
            return new Term.Let(variable, value, body, body.type());
        } else if (term instanceof Term.Match match) {
            return match(match, type);
        } else if (term instanceof Term.Switch choice) {
            Term scrutinee = rewrite(choice.scrutinee());
            List<Term.Alternative> alternatives = choice.alternatives().stream()
                    .map(each -> new Term.Alternative(each.literal(), rewrite(each.body())))
                    .toList();
            Term otherwise = rewrite(choice.otherwise());
            return new Term.Switch(
                    scrutinee,
                    alternatives,
                    otherwise,
                    common(
                            Stream.concat(alternatives.stream().map(Term.Alternative::body), Stream.of(otherwise)),
                            type));
        }
        return rewriteRest(term, type);
    }

    private Term rewriteRest(Term term, Type type) {
        if (term instanceof Term.Field field) {
            return field(rewrite(field.of()), field.index());
        } else if (term instanceof Term.Raise raise) {
            Term payload = raise.payload();
            return new Term.Raise(raise.exception(), payload == null ? null : rewrite(payload), type, raise.site());
        } else if (term instanceof Term.Within within) {
            return new Term.Within(
                    rewrite(within.body()), within.heap(), within.stack(), within.exception(), within.site());
        } else if (term instanceof Term.Foreign foreign) {
            return new Term.Foreign(foreign.name(), foreign.stack(), foreign.heap(), type, foreign.site());
        } else if (term instanceof Term.Fail fail) {
            return new Term.Fail(type, fail.site());
        }
        return term instanceof Term.NoValue ? new Term.NoValue(type) : term;
    }

    private Term construct(Term.Construct construct, List<Term> fields) {
        Type.Data type = construct.type().substitute(typeArguments);
        if (type.definition().kind() == DataType.Kind.TUPLE) {
            type = new Type.Data(
                    type.definition(), fields.stream().map(Term::type).toList());
        } else if (type.fieldsOf(construct.constructor()).stream().anyMatch(ClosureTypes::hasArrow)) {
            throw new Specialiser.Obstacle("stores a function in a data structure");
        }
        return new Term.Construct(construct.constructor(), fields, type, construct.words());
    }

    private Term match(Term.Match match, Type declared) {
        Term scrutinee = rewrite(match.scrutinee());
        List<Term.Branch> branches = new ArrayList<>();
        for (Term.Branch branch : match.branches()) {
            List<Type> types = ((Type.Data) scrutinee.type())
                    .fieldsOf(branch.constructors().get(0));
            List<Term.Local> fields = IntStream.range(0, types.size())
                    .mapToObj(index -> bind(branch.fields().get(index).id(), types.get(index)))
                    .toList();
            branches.add(new Term.Branch(branch.constructors(), fields, branch.freedWords(), rewrite(branch.body())));
        }
        return new Term.Match(
                scrutinee, branches, common(branches.stream().map(Term.Branch::body), declared), match.site());
    }

    /** A branch that fails or raises gives no value, so it agrees with any other. */
    private static Type common(Stream<Term> branches, Type declared) {
        List<Type> types = branches.filter(branch -> !isDeadEnd(branch))
                .map(Term::type)
                .distinct()
                .toList();
        if (ClosureTypes.hasArrow(declared) && types.size() > 1) {
            throw new Specialiser.Obstacle("chooses between functions while it runs");
        }
        return types.size() == 1 ? types.get(0) : declared;
    }

    private static boolean isDeadEnd(Term term) {
        return term instanceof Term.Fail || term instanceof Term.Raise;
    }

    private static Term field(Term of, int index) {
        Type.Data type = (Type.Data) of.type();
        return new Term.Field(
                of,
                index,
                type.fieldsOf(type.definition().constructors().get(0)).get(index));
    }

    private Term apply(Term applied, List<Term> arguments, Type result, Site site) {
        if (!(applied.type() instanceof Type.Data closure)) {
            throw new Specialiser.Obstacle("applies a function that is not known before the run");
        }
        if (!(applied instanceof Term.Local || applied instanceof Term.Field)) {
            Term.Local kept = new Term.Local(temporaries++, closure);
            Term body = apply(kept, arguments, result, site);
            return new Term.Let(kept, applied, body, body.type());
        }
        int held = closure.definition().parameterCount();
        String name = closure.definition().name();
        List<Type> ownTypes =
                closure.arguments().subList(held, closure.arguments().size());
        List<Term> all = Stream.concat(
                        IntStream.range(0, held).mapToObj(index -> field(applied, index)), arguments.stream())
                .toList();
        Function callee = specialiser.sourceOf(name);
        int arity = callee == null ? all.size() : callee.parameters().size();
        if (all.size() < arity) {
            return specialiser.closures().build(name, ownTypes, all);
        }
        Type returned = callee == null ? result : callee.result().substitute(ownTypes);
        Term call = specialiser.call(
                new Term.Call(name, List.copyOf(ownTypes), all.subList(0, arity), returned, false, site), false);
        return all.size() == arity ? call : apply(call, all.subList(arity, all.size()), result, site);
    }
}
