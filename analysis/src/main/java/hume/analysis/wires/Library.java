package hume.analysis.wires;

import hume.analysis.core.Function;
import hume.analysis.cost.Summary;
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

    Sharing sharing(Function function);
}
