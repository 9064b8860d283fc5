package hume.analysis.machine;

/** One step of a run. */
@FunctionalInterface
interface Instruction {
    /** Does the step and gives the one that follows. */
    Instruction execute(Run run);
}
