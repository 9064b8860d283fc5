package hume.analysis.wires;

import hume.analysis.core.Box;
import hume.analysis.core.Site;
import hume.analysis.cost.Summary;
import hume.analysis.math.Polyhedron;
import hume.analysis.math.Unions;
import hume.analysis.paths.Instance;
import hume.analysis.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An exception handler of a box. It runs with whatever payloads the rules can raise, after they have done some work.
 *
 * @param interrupted for each rule and output, the summary of its runs that end in the exception
 * @param abandoned the same for all the runs after which the handler may come. The first output that fails decides, so
 *     once an earlier one can raise the exception, an output may fail in any way
 */
record Handler(
        Box.Handler source,
        int payloadSizes,
        List<Polyhedron> selection,
        List<Output> outputs,
        List<Rule> rules,
        List<List<Summary>> interrupted,
        List<List<Summary>> abandoned)
        implements Writer {
    static Handler of(Box.Handler handler, List<Rule> rules, Library library) {
        List<Type> payloads = handler.selection().parameters();
        Type payload = payloads.isEmpty() ? Type.unit() : payloads.get(0);
        Instance.Raising raising =
                handler.spontaneous() ? Instance.Raising.ANYWHERE : new Instance.Raising(handler.exception(), payload);
        List<List<Summary>> interrupted = rules.stream()
                .map(rule -> rule.outputs().stream()
                        .map(output -> runs(output, raising, library))
                        .toList())
                .toList();
        List<List<Summary>> abandoned = IntStream.range(0, rules.size())
                .mapToObj(rule -> abandoned(rules.get(rule), interrupted.get(rule), library))
                .toList();
        List<Output> outputs = handler.outputs().stream()
                .map(output -> Output.of(output, library))
                .toList();
        return new Handler(
                handler,
                library.shapes().of(payload).slots().size(),
                library.summary(handler.selection()).relation(),
                outputs,
                rules,
                interrupted,
                abandoned);
    }

    private static Summary runs(Output output, Instance.Raising ending, Library library) {
        return library.summary(Instance.of(output.function().name()).withRaising(ending));
    }

    private static List<Summary> abandoned(Rule rule, List<Summary> interrupted, Library library) {
        List<Summary> abandoned = new ArrayList<>();
        boolean raisedEarlier = false;
        for (Output output : rule.outputs()) {
            Summary own = interrupted.get(abandoned.size());
            abandoned.add(raisedEarlier ? runs(output, Instance.Raising.ANYWHERE, library) : own);
            raisedEarlier |= !own.relation().isEmpty();
        }
        return abandoned;
    }

    @Override
    public String name() {
        return "the handler of `" + source.exception() + "`";
    }

    @Override
    public Site site() {
        return source.site();
    }

    @Override
    public List<Polyhedron> contexts(List<Ranges> inputs) {
        List<Polyhedron> payloads = source.spontaneous()
                ? List.of(Polyhedron.ALL)
                : IntStream.range(0, rules.size())
                        .mapToObj(rule -> payloads(rule, inputs))
                        .flatMap(List::stream)
                        .distinct()
                        .toList();
        return Writer.results(Unions.intersect(payloads, selection), payloadSizes);
    }

    private List<Polyhedron> payloads(int rule, List<Ranges> inputs) {
        List<Polyhedron> contexts = rules.get(rule).contexts(inputs);
        List<Polyhedron> payloads = new ArrayList<>();
        for (int port = 0; port < outputs.size(); port++) {
            int variables = rules.get(rule).outputs().get(port).signature().argumentCount();
            payloads.addAll(Writer.results(
                    Unions.intersect(contexts, interrupted.get(rule).get(port).relation()), variables));
        }
        return payloads;
    }

    /** The output was either finished while another one raised the exception, or was cut short itself. */
    @Override
    public Output.Cost spent(List<Ranges> inputs, int port) {
        Output.Cost spent = Output.Cost.ZERO;
        for (int rule = 0; rule < rules.size(); rule++) {
            if (follows(rule, inputs)) {
                Output output = rules.get(rule).outputs().get(port);
                List<Polyhedron> contexts = rules.get(rule).contexts(inputs);
                boolean others = outputs.size() > 1 || source.spontaneous();
                spent = spent.max(output.costOf(abandoned.get(rule).get(port), contexts, false))
                        .max(others ? output.cost(contexts) : Output.Cost.ZERO);
            }
        }
        return spent;
    }

    /** Whether it can finish a firing of that rule. */
    boolean follows(int rule, List<Ranges> inputs) {
        return !payloads(rule, inputs).isEmpty();
    }
}
