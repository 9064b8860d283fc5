package hume.analysis.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Small programs over so few types that values are often aliased, stored twice, and freed by a callee. */
final class FreeingPrograms {
    private static final String INT = "Int";
    private static final String LIST = "[Int]";
    private static final String ROWS = "[[Int]]";
    private static final String PAIR = "([Int],[Int])";
    private static final String TREE = "Tree";
    private static final String ROSE = "Rose";
    private static final String ROSES = "[Rose]";
    private static final List<String> TYPES = List.of(LIST, LIST, LIST, ROWS, ROWS, PAIR, TREE, ROSE, ROSES);

    /** Safe in themselves, so an error lies in a generated function. */
    static final String LIBRARY = """
            data Tree = Tip | Fork Tree [Int] Tree ;
            data Rose = Rose [Rose] ;
            glue xs ys = case! xs of [] -> ys | x:rest -> x : glue rest ys ;
            flat rows = case! rows of [] -> [] | row:rest -> glue row (flat rest) ;
            copy xs = case xs of [] -> [] | x:rest -> x : copy rest ;
            behead xs = case! xs of [] -> [] | _:rest -> rest ;
            stutter xs = case xs of [] -> [] | x:rest -> x : x : stutter rest ;
            both x = (x, x) ;
            swap p = case! p of (a, b) -> (b, a) ;
            choose n a b = if n < 2 then a else b ;
            labels t = case! t of Tip -> [] | Fork l x r -> glue (labels l) (x : labels r) ;
            fell rs = case! rs of [] -> 0 | r:rest -> (case! r of Rose below -> 1 + fell below + fell rest) ;
            """;

    private record Variable(String name, String type) {}

    /** A function or a constructor, whose text has {@code %s} for each argument. */
    private record Form(String result, String text, List<String> parameters) {
        Form(String result, String text, String... parameters) {
            this(result, text, List.of(parameters));
        }
    }

    private static final List<Form> CONSTRUCTORS = List.of(
            new Form(LIST, "[]"),
            new Form(LIST, "(%s : %s)", INT, LIST),
            new Form(ROWS, "[]"),
            new Form(ROWS, "(%s : %s)", LIST, ROWS),
            new Form(PAIR, "(%s, %s)", LIST, LIST),
            new Form(TREE, "Tip"),
            new Form(TREE, "(Fork %s %s %s)", TREE, LIST, TREE),
            new Form(ROSE, "(Rose %s)", ROSES),
            new Form(ROSES, "[]"),
            new Form(ROSES, "(%s : %s)", ROSE, ROSES));

    /** For each type, an expression that frees all of a value. */
    private static final Map<String, String> CONSUMERS = Map.of(
            LIST, "glue %s []",
            ROWS, "flat %s",
            PAIR, "case! %s of (a, b) -> glue a (glue b [])",
            TREE, "flat (labels %s)",
            ROSE, "fell [%s]",
            ROSES, "fell %s");

    private final Dice dice;
    /** Whether only the final result is freed, so that the verdict rests on what is shared inside it. */
    private final boolean freesOnlyAtEnd;

    private final List<Form> forms = new ArrayList<>(CONSTRUCTORS);

    private FreeingPrograms(long seed) {
        dice = new Dice(seed);
        freesOnlyAtEnd = dice.percent(50);
        forms.addAll(List.of(
                new Form(LIST, "(flat %s)", ROWS),
                new Form(LIST, "(<<%s, %s>> @ (1 + %s mod 2))", LIST, LIST, INT),
                new Form(LIST, "(update <<%s, [1]>> 2 %s @ 2)", LIST, LIST),
                new Form(PAIR, "(both %s)", LIST),
                new Form(PAIR, "(swap %s)", PAIR),
                new Form(ROWS, "(labels %s)", TREE),
                new Form(ROWS, "[%s, %s]", LIST, LIST),
                new Form(INT, "(fell %s)", ROSES),
                new Form(INT, "(length %s)", LIST)));
        for (String list : List.of(LIST, ROWS, ROSES)) {
            forms.add(new Form(list, "(glue %s %s)", list, list));
            forms.add(new Form(list, "(choose %s %s %s)", INT, list, list));
            List.of("copy", "behead", "stutter").forEach(name -> forms.add(new Form(list, "(" + name + " %s)", list)));
        }
        if (freesOnlyAtEnd) {
            forms.removeIf(form -> form.text().matches("\\((flat|swap|labels|fell|glue|behead) .*"));
        }
    }

    static Sample sample(long seed) {
        return new Sample(seed, new FreeingPrograms(seed).program());
    }

    private String program() {
        StringBuilder source = new StringBuilder(LIBRARY);
        for (int count = dice.between(1, 3); count > 0; count--) {
            String name = dice.freshName("f");
            List<Variable> scope = List.of(variable(dice.pick(TYPES)), variable(dice.pick(TYPES)));
            String first = scope.get(0).type();
            String second = scope.get(1).type();
            String result = dice.pick(TYPES);
            Form call = new Form(result, "(" + name + " %s %s)", first, second);
            source.append("%s :: %s -> %s -> %s ;\n".formatted(name, first, second, result));
            source.append("%s %s %s = "
                    .formatted(name, scope.get(0).name(), scope.get(1).name()));
            source.append(dice.percent(50) ? match(result, scope.get(0), scope, 2, call) : of(result, scope, 3));
            source.append(" ;\n");
            forms.addAll(List.of(call, call, call));
            if (freesOnlyAtEnd && count == 1) {
                String value = fill(call, scope, 1);
                String consumed = Objects.requireNonNull(CONSUMERS.get(result)).formatted(value);
                String names = scope.get(0).name() + " " + scope.get(1).name();
                source.append("finish " + names + " = " + consumed + " ;\n");
            }
        }
        return source.toString();
    }

    private Variable variable(String type) {
        return new Variable(dice.freshName("v"), type);
    }

    private String of(String type, List<Variable> scope, int depth) {
        List<Variable> fitting =
                scope.stream().filter(each -> each.type().equals(type)).toList();
        if (!fitting.isEmpty() && dice.percent(depth <= 0 ? 85 : 20)) {
            return dice.pick(fitting).name();
        } else if (depth <= 0) {
            return type.equals(INT)
                    ? Integer.toString(dice.between(0, 3))
                    : fill(
                            constructorsOf(type)
                                    .get(
                                            depth == 0 && dice.percent(60)
                                                    ? constructorsOf(type).size() - 1
                                                    : 0),
                            scope,
                            depth - 1);
        } else if (dice.percent(25)) {
            List<Variable> boxed =
                    scope.stream().filter(each -> !each.type().equals(INT)).toList();
            return match(type, dice.pick(boxed), scope, depth - 1, null);
        } else if (dice.percent(25)) {
            Variable named = variable(dice.pick(TYPES));
            return "(let %s = %s in %s)"
                    .formatted(
                            named.name(),
                            of(named.type(), scope, depth - 1),
                            of(type, with(scope, List.of(named)), depth - 1));
        }
        return fill(
                dice.pick(forms.stream()
                        .filter(form -> form.result().equals(type))
                        .toList()),
                scope,
                depth - 1);
    }

    /** @param itself the function being defined, to be called on a field of its first parameter */
    private String match(String type, Variable subject, List<Variable> scope, int depth, @Nullable Form itself) {
        boolean frees = !freesOnlyAtEnd && dice.percent(60);
        List<Variable> outer = new ArrayList<>(scope);
        if (frees && dice.percent(85)) {
            outer.remove(subject);
            outer.add(new Variable("[0]", LIST));
        }
        List<String> alternatives = new ArrayList<>();
        for (Form constructor : constructorsOf(subject.type())) {
            List<Variable> fields =
                    constructor.parameters().stream().map(this::variable).toList();
            List<Variable> inner = with(outer, fields);
            StringBuilder text = new StringBuilder(constructor
                            .text()
                            .formatted(fields.stream().map(Variable::name).toArray())
                    + " -> ");
            for (Variable field : fields) {
                if (itself != null && field.type().equals(subject.type())) {
                    Variable result = variable(type);
                    String call = itself.text()
                            .formatted(field.name(), of(itself.parameters().get(1), inner, 1));
                    text.append("let " + result.name() + " = " + call + " in ");
                    inner = with(inner, List.of(result));
                    inner.remove(field);
                }
            }
            alternatives.add(text + of(type, inner, depth));
        }
        return alternatives.stream()
                .collect(Collectors.joining(" | ", (frees ? "(case! " : "(case ") + subject.name() + " of ", ")"));
    }

    private String fill(Form form, List<Variable> scope, int depth) {
        return form.text()
                .formatted(form.parameters().stream()
                        .map(type -> of(type, scope, depth))
                        .toArray());
    }

    private static List<Form> constructorsOf(String type) {
        return CONSTRUCTORS.stream().filter(form -> form.result().equals(type)).toList();
    }

    private static List<Variable> with(List<Variable> scope, List<Variable> more) {
        List<Variable> both = new ArrayList<>(scope);
        both.addAll(more);
        return both;
    }
}
