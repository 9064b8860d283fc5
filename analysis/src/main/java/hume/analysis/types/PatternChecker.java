package hume.analysis.types;

import hume.analysis.names.FreeNames;
import hume.analysis.names.Symbol;
import hume.parser.Problem;
import hume.parser.tree.Name;
import hume.parser.tree.Pattern;
import java.util.ArrayList;
import java.util.List;

/** Checks the patterns of one equation, alternative or rule, and brings their variables into scope. */
final class PatternChecker {
    private final Checking checking;
    private final int start;

    PatternChecker(Checking checking) {
        this.checking = checking;
        this.start = checking.locals.mark();
    }

    TypedPattern check(Pattern pattern, Slot expected, String role) {
        if (pattern instanceof Pattern.Named named) {
            return named(named, expected, role);
        } else if (pattern instanceof Pattern.Constant constant) {
            expect(Slot.of(constant.value()), expected, pattern, role);
            return new TypedPattern.Equal(ExpressionChecker.plain(constant.value()));
        } else if (pattern instanceof Pattern.Tuple tuple) {
            Constructor constructor =
                    DataType.tuple(tuple.components().size()).constructors().get(0);
            return built(constructor, tuple.components(), pattern, expected, role);
        } else if (pattern instanceof Pattern.VectorOf vector) {
            return built(
                    DataType.vector(vector.elements().size()).constructors().get(0),
                    vector.elements(),
                    pattern,
                    expected,
                    role);
        } else if (pattern instanceof Pattern.Alias alias) {
            TypedPattern whole = variable(alias.name(), expected);
            TypedPattern inner = check(alias.pattern(), expected, role);
            return whole instanceof TypedPattern.Anything named && named.variable() != null
                    ? new TypedPattern.Named(named.variable(), inner)
                    : inner;
        } else if (pattern instanceof Pattern.Cons cons) {
            return built(BuiltIns.CONS, List.of(cons.head(), cons.tail()), pattern, expected, role);
        } else if (pattern instanceof Pattern.ListOf list) {
            return list(list, expected, role);
        } else if (pattern instanceof Pattern.Ignore || pattern instanceof Pattern.Discard) {
            checking.error(
                    Problem.Code.TYPE,
                    pattern.span(),
                    "`*` and `_*` can only stand for a whole input of a box. To match any value, write `_`.");
        } else if (pattern instanceof Pattern.Missing) {
            checking.fail();
        }
        return TypedPattern.WILDCARD;
    }

    /** Binds the variables of patterns whose types an error hides. */
    TypedPattern skip(List<Pattern> patterns) {
        checking.fail();
        patterns.forEach(pattern -> check(pattern, Slot.open(), "The value"));
        return TypedPattern.WILDCARD;
    }

    private TypedPattern named(Pattern.Named pattern, Slot expected, String role) {
        Name name = pattern.name();
        Meaning meaning = checking.scope.find(Scope.Namespace.CONSTRUCTOR, name.text());
        if (meaning == null) {
            if (pattern.fields().isEmpty() && FreeNames.mayBeVariable(name.text())) {
                return variable(name, expected);
            }
            checking.unknownName(name, "There is no constructor `" + name.text() + "`.");
            return skip(pattern.fields());
        }
        checking.uses(Symbol.Kind.CONSTRUCTOR, name);
        Constructor constructor = meaning.constructor();
        if (constructor == null) {
            return skip(pattern.fields());
        } else if (constructor.fields().size() != pattern.fields().size()) {
            checking.error(
                    Problem.Code.TYPE,
                    pattern.span(),
                    Wording.wrongCount(
                            name.text(),
                            constructor.fields().size(),
                            "field",
                            pattern.fields().size()));
            return skip(pattern.fields());
        }
        return built(constructor, pattern.fields(), pattern, expected, role);
    }

    private TypedPattern variable(Name name, Slot type) {
        if (checking.locals.findSince(start, name.text()) == null) {
            return new TypedPattern.Anything(checking.bind(name, type));
        }
        checking.error(
                Problem.Code.DUPLICATE_NAME,
                name.span(),
                "`" + name.text() + "` is bound twice in these patterns. To compare two values, use `==`.");
        // Later uses may mean either of the two, so a clash there would prove nothing.
        checking.setMismatched(true);
        return TypedPattern.WILDCARD;
    }

    private TypedPattern built(
            Constructor constructor, List<Pattern> fields, Pattern whole, Slot expected, String role) {
        Instance type = Instance.fresh(constructor);
        expect(type.result(), expected, whole, role);
        List<TypedPattern> checked = new ArrayList<>();
        for (int index = 0; index < fields.size(); index++) {
            checked.add(check(fields.get(index), type.parameters().get(index), Roles.ofField(constructor, index)));
        }
        return new TypedPattern.Built(constructor, checked);
    }

    private TypedPattern list(Pattern.ListOf list, Slot expected, String role) {
        Slot element = Slot.open();
        expect(Slot.of(DataType.LIST, List.of(element)), expected, list, role);
        List<TypedPattern> elements = list.elements().stream()
                .map(each -> check(each, element, Roles.ELEMENT))
                .toList();
        TypedPattern rest = new TypedPattern.Built(BuiltIns.NIL, List.of());
        for (int index = elements.size() - 1; index >= 0; index--) {
            rest = new TypedPattern.Built(BuiltIns.CONS, List.of(elements.get(index), rest));
        }
        return rest;
    }

    private void expect(Slot actual, Slot expected, Pattern pattern, String role) {
        checking.expect(actual, expected, pattern.span(), role, "this pattern matches");
    }
}
