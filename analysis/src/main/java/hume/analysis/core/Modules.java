package hume.analysis.core;

/** Where a check gets the modules that a file imports. It asks for each at most once. */
public interface Modules {
    /** For a text that is in no folder. */
    Modules NONE = name -> new Missing("this text is not in a folder");

    Answer find(String name);

    sealed interface Answer {}

    record Found(String text) implements Answer {}

    /** The reason completes "cannot be imported, because ...". */
    record Missing(String reason) implements Answer {}
}
