package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.cost.Summary;
import hume.analysis.paths.Instance;
import hume.analysis.paths.Procedure;
import hume.analysis.paths.Shapes;
import hume.analysis.sharing.Sharing;
import java.util.List;

/** What the analysis of wires needs to know of functions. */
public interface Library {
    Shapes shapes();

    boolean unboxesEnumerations();

    Summary summary(Function function);

    /** The summary of the first of some procedures that call only each other. */
    Summary summary(List<Procedure> procedures);

    Summary summary(Instance id);

    /** One whose summary has been asked for, directly or through a caller, and that has no error. */
    Procedure procedure(Instance id);

    /** Whether a {@code *} occurs in the function or in anything that it calls. */
    boolean mentionsSilence(Function function);

    Sharing sharing(Function function);
}
