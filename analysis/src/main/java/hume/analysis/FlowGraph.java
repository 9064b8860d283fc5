package hume.analysis;

import hume.analysis.bags.Flow;
import hume.analysis.bags.FlowInference;
import hume.analysis.bags.Question;
import hume.analysis.core.Function;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The functions of one version of a program, for the analysis of bags and sums. One with an error has no result. */
final class FlowGraph implements GroupCache.Graph<Question, FlowInference.Subject, Optional<Flow>> {
    private final ProcedureGraph functions;

    FlowGraph(ProcedureGraph functions) {
        this.functions = functions;
    }

    @Override
    public FlowInference.@Nullable Subject code(Question question) {
        Function function = functions.function(question.function());
        return function == null ? null : new FlowInference.Subject(question, function);
    }

    @Override
    public Collection<Question> needs(FlowInference.Subject subject) {
        return subject.question().needs(subject.function());
    }

    @Override
    public Optional<Flow> withoutCode(Question question) {
        return Optional.empty();
    }

    @Override
    public List<Optional<Flow>> solve(
            List<FlowInference.Subject> group, Map<Question, Optional<Flow>> needed, Runnable cancellationCheck) {
        return FlowInference.infer(group, needed, cancellationCheck);
    }

    @Override
    public String functionOf(Question question) {
        return question.function();
    }
}
