package hume.analysis.bags;

/** What is assumed of the weights of values. */
public enum Weighing {
    /** Only that none is negative. Lengths are not followed. */
    ANY,
    /** That an integer weighs itself. Only equalities are kept. */
    INTEGERS
}
