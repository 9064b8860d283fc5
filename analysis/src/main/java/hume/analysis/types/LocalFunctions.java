package hume.analysis.types;

import hume.analysis.names.Components;
import hume.analysis.names.FreeNames;
import hume.analysis.names.Symbol;
import hume.analysis.types.ExpressionChecker.Wanted;
import hume.parser.Problem;
import hume.parser.tree.Expr;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import hume.parser.tree.TypeExpr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Checks {@code let} and lambdas. A local function whose type is left open is checked anew for each use, so it is
 * polymorphic to the programmer while each copy has one type.
 */
final class LocalFunctions {
    private static final int MOST_COPIES = 1000;

    /** Functions that call each other, with the copies made of them so far. */
    private static final class Group {
        private final List<List<Expr.Binding>> members;
        private final Map<String, TypeExpr> signatures;
        private final int scope;
        private final List<Typed.LocalFunction> copies = new ArrayList<>();
        private boolean originalIsFree;

        Group(List<List<Expr.Binding>> members, Map<String, TypeExpr> signatures, int scope) {
            this.members = members;
            this.signatures = signatures;
            this.scope = scope;
        }
    }

    private record Member(Group group, int index) {}

    private final Checking checking;
    private final ExpressionChecker expressions;
    private final Map<Symbol, Member> polymorphic = new HashMap<>();
    private int copies;

    LocalFunctions(Checking checking, ExpressionChecker expressions) {
        this.checking = checking;
        this.expressions = expressions;
    }

    Typed lambda(Expr.Lambda lambda, Wanted wanted) {
        Instance type = Instance.unknown(lambda.parameters().size());
        Slot whole = Slot.function(type.parameters(), type.result());
        boolean fits = Slot.unify(whole, wanted.type()) == Slot.Outcome.UNIFIED;
        Typed.Clause clause = clause(
                lambda.parameters(), lambda.body(), type, index -> "This parameter", "The result of this function");
        if (!fits) {
            checking.expect(whole, wanted.type(), lambda.span(), wanted.role(), "this is");
        }
        return new Typed.Lambda(type.parameters(), type.result(), List.of(clause), whole, lambda.span());
    }

    Typed let(Expr.Let let, Wanted wanted) {
        int outer = checking.locals.mark();
        Map<String, TypeExpr> signatures = signaturesOf(let);
        Deque<UnaryOperator<Typed>> layers = new ArrayDeque<>();
        for (List<Expr.Binding> run : FreeNames.runsOf(let)) {
            int before = checking.locals.mark();
            if (run.get(0).parameters().isEmpty()) {
                layers.push(value(run.get(0), signatures));
            } else {
                for (List<List<Expr.Binding>> members : groupsOf(run)) {
                    Group group = new Group(members, signatures, checking.locals.mark());
                    define(group);
                    layers.push(body -> group.copies.isEmpty()
                            ? body
                            : new Typed.LetFunctions(List.copyOf(group.copies), body, wanted.type()));
                }
            }
            mentionSignatures(let, before);
        }
        Typed body = expressions.check(let.body(), wanted);
        checking.locals.restore(outer);
        for (UnaryOperator<Typed> layer : layers) {
            body = layer.apply(body);
        }
        return body;
    }

    /** What one use of a variable stands for: the variable itself, or a copy of a polymorphic function. */
    Typed.Variable instanceOf(Typed.Variable variable) {
        Member member = polymorphic.get(variable.symbol());
        if (member == null) {
            return variable;
        }
        Group group = member.group();
        if (group.originalIsFree) {
            group.originalIsFree = false;
            return variable;
        } else if (checking.hasFailed()) {
            return checking.makeUp(Slot.open());
        } else if (++copies > MOST_COPIES) {
            throw new LimitExceeded(
                    "Local functions of open type are used more than " + MOST_COPIES
                            + " times here, which is the limit. Give them signatures without type variables, or move them to the top level.");
        }
        List<Typed.LocalFunction> copy = checking.asCopy(
                copies, () -> checking.locals.asAt(group.scope, () -> check(group, new HashMap<>(), Slot::open)));
        group.copies.addAll(copy);
        return copy.get(member.index()).name();
    }

    private Map<String, TypeExpr> signaturesOf(Expr.Let let) {
        Map<String, TypeExpr> signatures = new HashMap<>();
        for (Expr.LocalSignature signature : let.signatures()) {
            String name = signature.name().text();
            if (signatures.putIfAbsent(name, signature.type()) != null) {
                checking.error(
                        Problem.Code.DUPLICATE_NAME,
                        signature.name().span(),
                        "There is already a signature for `" + name + "`.");
            } else if (let.bindings().stream()
                    .noneMatch(binding -> binding.name().text().equals(name))) {
                checking.error(
                        Problem.Code.UNKNOWN_NAME,
                        signature.name().span(),
                        "`" + name + "` has a signature but no equation.");
            }
        }
        return signatures;
    }

    private void mentionSignatures(Expr.Let let, int mark) {
        for (Expr.LocalSignature signature : let.signatures()) {
            Typed.Variable variable =
                    checking.locals.findSince(mark, signature.name().text());
            if (variable != null) {
                checking.mention(signature.name().span(), variable.symbol(), List.of(), variable.type());
            }
        }
    }

    private UnaryOperator<Typed> value(Expr.Binding binding, Map<String, TypeExpr> signatures) {
        Slot type = declared(signatures.get(binding.name().text()), new HashMap<>(), Slot::open);
        Typed value = expressions.check(
                binding.value(), Wanted.inner(type, "`" + binding.name().text() + "`"));
        Typed.Variable variable = checking.bind(binding.name(), type);
        return body -> new Typed.Let(variable, value, body, body.type());
    }

    private Slot declared(@Nullable TypeExpr signature, Map<String, Slot> variables, Supplier<Slot> newVariable) {
        Slot type = signature == null ? null : checking.written(signature, variables, newVariable);
        return type == null ? Slot.open() : type;
    }

    /** Sorts adjacent equations into functions, and those into groups that come after the ones they call. */
    private static List<List<List<Expr.Binding>>> groupsOf(List<Expr.Binding> run) {
        Map<String, List<Expr.Binding>> equations = new HashMap<>();
        Map<String, List<String>> needs = new LinkedHashMap<>();
        for (Expr.Binding binding : run) {
            String name = binding.name().text();
            equations.computeIfAbsent(name, unused -> new ArrayList<>()).add(binding);
            needs.computeIfAbsent(name, unused -> new ArrayList<>())
                    .addAll(FreeNames.of(new Expr.Lambda(binding.span(), binding.parameters(), binding.value())));
        }
        return Components.of(needs).stream()
                .map(names -> names.stream().map(equations::get).toList())
                .toList();
    }

    /** The variables of a signature are rigid in the original, which then serves only to check the definition. */
    private void define(Group group) {
        Map<String, Slot> rigid = new HashMap<>();
        List<Typed.LocalFunction> original = check(group, rigid, Slot::rigid);
        group.originalIsFree = rigid.isEmpty();
        if (rigid.isEmpty()) {
            group.copies.addAll(original);
        }
        if (!rigid.isEmpty()
                || original.stream().anyMatch(function -> function.name().type().has(Slot::isOpen))) {
            for (int index = 0; index < original.size(); index++) {
                polymorphic.put(original.get(index).name().symbol(), new Member(group, index));
            }
        }
    }

    /** Leaves the names of the functions in scope. */
    private List<Typed.LocalFunction> check(Group group, Map<String, Slot> variables, Supplier<Slot> newVariable) {
        List<Typed.Variable> names = new ArrayList<>();
        List<Instance> types = new ArrayList<>();
        for (List<Expr.Binding> equations : group.members) {
            Name name = equations.get(0).name();
            Instance type = Instance.unknown(equations.get(0).parameters().size());
            Slot whole = Slot.function(type.parameters(), type.result());
            Slot declared = declared(group.signatures.get(name.text()), variables, newVariable);
            checking.expect(
                    whole, declared, name.span(), "By its signature, `" + name.text() + "`", "its parameters make it");
            types.add(type);
            names.add(checking.bind(name, declared));
        }
        List<Typed.LocalFunction> functions = new ArrayList<>();
        for (int index = 0; index < names.size(); index++) {
            functions.add(function(names.get(index), group.members.get(index), types.get(index)));
        }
        return functions;
    }

    private Typed.LocalFunction function(Typed.Variable variable, List<Expr.Binding> equations, Instance type) {
        String name = variable.symbol().name();
        int arity = type.parameters().size();
        List<Typed.Clause> clauses = new ArrayList<>();
        for (Expr.Binding equation : equations) {
            int count = equation.parameters().size();
            if (!clauses.isEmpty()) {
                checking.mention(equation.name().span(), variable.symbol(), List.of(), variable.type());
            }
            if (count != arity) {
                checking.mismatch(
                        equation.name().span(),
                        "`" + name + "` has " + Wording.count(count, "parameter") + " here, but "
                                + Wording.count(arity, "parameter") + " in its first equation.");
            }
            clauses.add(clause(
                    equation.parameters(),
                    equation.value(),
                    count == arity ? type : Instance.unknown(count),
                    index -> Roles.ofArgument(name, index, count),
                    "The result of `" + name + "`"));
        }
        return new Typed.LocalFunction(
                variable,
                new Typed.Lambda(
                        type.parameters(),
                        type.result(),
                        clauses,
                        variable.type(),
                        equations.get(0).name().span()));
    }

    private Typed.Clause clause(
            List<Pattern> parameters, Expr body, Instance type, IntFunction<String> role, String resultRole) {
        int outer = checking.locals.mark();
        PatternChecker checker = new PatternChecker(checking);
        List<TypedPattern> patterns = new ArrayList<>();
        for (int index = 0; index < parameters.size(); index++) {
            patterns.add(checker.check(parameters.get(index), type.parameters().get(index), role.apply(index)));
        }
        Typed checked = expressions.check(body, Wanted.inner(type.result(), resultRole));
        checking.locals.restore(outer);
        return new Typed.Clause(checking.notes().origin(), patterns, checked);
    }
}
