package hume.analysis.frontend;

import hume.analysis.core.CheckedExpression;
import hume.analysis.core.CheckedProgram;
import hume.analysis.core.DefinedFunction;
import hume.analysis.core.DefinedType;
import hume.analysis.core.Function;
import hume.analysis.core.Network;
import hume.analysis.core.Occurrence;
import hume.analysis.core.Program;
import hume.analysis.core.Site;
import hume.analysis.lowering.FirstOrder;
import hume.analysis.lowering.Lowered;
import hume.analysis.lowering.Lowering;
import hume.analysis.lowering.Specialiser;
import hume.analysis.names.Declarations;
import hume.analysis.names.Origin;
import hume.analysis.names.Source;
import hume.analysis.names.Symbol;
import hume.analysis.types.FunctionType;
import hume.analysis.types.Meaning;
import hume.analysis.types.Notes;
import hume.analysis.types.Scope;
import hume.analysis.types.Type;
import hume.analysis.types.TypedFunction;
import hume.analysis.types.TypedValue;
import hume.parser.ParsedExpression;
import hume.parser.ParsedFile;
import hume.parser.Piece;
import hume.parser.Problem;
import hume.parser.tree.Declaration;
import hume.parser.tree.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The result of a check. It keeps nothing that a later check changes. */
final class CheckedFile implements CheckedProgram {
    private static final Origin EXPRESSION = new Origin("the expression", 0);

    private final Declarations declarations;
    private final GlobalScope scope;
    private final Imports imports;
    private final Occurrences occurrences;
    private final Map<String, Function> lowered;
    private final FirstOrder firstOrder;
    private final boolean unboxed;
    private final Set<String> retyped;
    private final List<Problem> problems;
    private volatile @Nullable List<DefinedFunction> functions;

    CheckedFile(Check check, Map<String, Function> lowered, FirstOrder firstOrder) {

        this.declarations = check.declarations;
        this.scope = check.scope;
        this.imports = check.imports;
        this.occurrences = new Occurrences(declarations, scope, check.notes.copy());
        this.lowered = lowered;
        this.firstOrder = firstOrder;
        this.unboxed = check.unboxed;
        this.retyped = Collections.unmodifiableSet(new TreeSet<>(check.retyped));
        this.problems = check.allProblems();
    }

    @Override
    public Optional<DefinedFunction> defined(String name) {
        List<Source> equations = declarations.equations().get(name);
        if (equations == null || scope.find(Scope.Namespace.CONSTRUCTOR, name) != null) {
            return Optional.empty();
        }
        Source first = equations.get(0);
        List<Source> signatures = declarations.signatures().get(name);
        return Optional.of(new DefinedFunction(
                name,
                scope.typeOf(Scope.Namespace.VALUE, name),
                declarations.spanOf(first, first.name().span()),
                signatures == null ? null : declarations.spanOf(signatures.get(0)),
                equations.stream().map(declarations::spanOf).toList()));
    }

    @Override
    public @Nullable Function function(String name) {
        return firstOrder.function(name);
    }

    @Override
    public @Nullable Function unspecialised(String name) {
        return lowered.get(name);
    }

    @Override
    public boolean claimsSizes() {
        return Stream.concat(lowered.values().stream(), firstOrder.functions().values().stream())
                .anyMatch(function -> function.claim() != null);
    }

    @Override
    public Optional<String> obstacle(String name) {
        return firstOrder.obstacle(name);
    }

    @Override
    public Optional<String> specialisationAt(Span callee) {
        List<Origin> around = declarations.originsAt(callee.start());
        return firstOrder.calls().entrySet().stream()
                .filter(call -> around.contains(
                        new Origin(call.getKey().owner(), call.getKey().ordinal())))
                .filter(call -> spanOf(call.getKey()).start() == callee.start())
                .map(Map.Entry::getValue)
                .findFirst();
    }

    @Override
    public Network network() {
        return firstOrder.network();
    }

    @Override
    public boolean unboxesEnumerations() {
        return unboxed;
    }

    @Override
    public ParsedFile file() {
        return declarations.file();
    }

    @Override
    public List<Problem> problems() {
        return problems;
    }

    @Override
    public List<DefinedFunction> functions() {
        List<DefinedFunction> all = functions;
        if (all == null) {
            all = declarations.equations().keySet().stream()
                    .flatMap(name -> defined(name).stream())
                    .toList();
            functions = all;
        }
        return all;
    }

    @Override
    public List<DefinedFunction> importedFunctions() {
        List<DefinedFunction> all = new ArrayList<>();
        imports.visible().forEach((key, export) -> {
            if (export.meaning().kind() == Symbol.Kind.FUNCTION
                    && export.meaning().type() != null) {
                Span span = declarations.spanOf(imports.routeTo(export.home()));
                all.add(new DefinedFunction(key.name(), export.meaning().type(), span, null, List.of(span)));
            }
        });
        return all;
    }

    @Override
    public SortedMap<String, Meaning> namesIn(Scope.Namespace namespace) {
        return new TreeMap<>(scope.in(namespace));
    }

    @Override
    public List<DefinedType> types() {
        List<DefinedType> types = new ArrayList<>();
        declarations.types().forEach((name, sources) -> {
            FunctionType type = scope.typeOf(Scope.Namespace.TYPE, name);
            Source source = sources.get(0);
            if (type != null && type.result() instanceof Type.Data data && source.tree() instanceof Declaration.Data) {
                List<Site> constructors = Declarations.constructorsOf(source).stream()
                        .map(each -> Site.of(source.origin(), each.span()))
                        .toList();
                types.add(new DefinedType(data.definition(), constructors));
            }
        });
        return types;
    }

    @Override
    public Set<String> retyped() {
        return retyped;
    }

    @Override
    public Span spanOf(Site site) {
        if (Linking.moduleOf(site).isPresent()) {
            return declarationOf(site);
        }
        Origin origin = new Origin(site.owner(), site.ordinal());
        Span relative = new Span(site.start(), site.end());
        return origin.equals(EXPRESSION) || site.equals(Site.nowhere()) || site.equals(Site.BUILT_IN)
                ? relative
                : declarations.pieceOf(origin).absolute(relative);
    }

    @Override
    public Span declarationOf(Site site) {
        Optional<String> module = Linking.moduleOf(site);
        if (module.isPresent()) {
            return declarations.spanOf(imports.routeTo(module.get()));
        }
        Piece piece = declarations.pieceOf(new Origin(site.owner(), site.ordinal()));
        return piece.absolute(piece.tree().span());
    }

    @Override
    public List<Occurrence> everyOccurrence() {
        return occurrences.all();
    }

    @Override
    public @Nullable Occurrence at(int offset) {
        return occurrences.at(offset);
    }

    @Override
    public List<Occurrence> occurrencesOf(Symbol symbol) {
        return occurrences.of(symbol);
    }

    @Override
    public CheckedExpression expression(String text) {
        ParsedExpression parsed = ParsedExpression.parse(text);
        if (!parsed.problems().isEmpty()) {
            return new CheckedExpression(parsed.problems(), null, this);
        }
        TypedValue value = TypedValue.check(parsed.tree(), null, "The expression", new Notes(EXPRESSION, false), scope);
        TypedFunction typed = value.function();
        if (typed == null) {
            Problem inherited = new Problem(
                    Problem.Code.TYPE, parsed.tree().span(), "This uses a constructor whose declaration has an error.");
            List<Problem> own = value.notes().problems();
            return new CheckedExpression(own.isEmpty() ? List.of(inherited) : Problem.inOrder(own), null, this);
        }
        Lowered<Function> result = Lowering.function(typed, unboxed, false);
        Map<String, Function> all = new HashMap<>(lowered);
        Stream.concat(result.extras().stream(), Stream.ofNullable(result.value()))
                .forEach(function -> all.put(function.name(), function));
        Program program = Specialiser.run(all, network(), unboxed, new Specialiser.Memory());
        Function firstOrderValue =
                result.value() == null ? null : program.function(result.value().name());
        if (result.value() != null && firstOrderValue == null) {
            return new CheckedExpression(
                    List.of(new Problem(
                            Problem.Code.TYPE, parsed.tree().span(), "This is a function. Give it its arguments.")),
                    null,
                    this);
        }
        return new CheckedExpression(
                result.notes().stream()
                        .flatMap(each -> each.problems().stream())
                        .toList(),
                firstOrderValue,
                program);
    }
}
