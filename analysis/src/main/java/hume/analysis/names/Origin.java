package hume.analysis.names;

/**
 * Names a declaration in a way that survives edits elsewhere in the file.
 *
 * @param owner a function's name, or for anything else a keyword and a name, such as {@code box pump}
 * @param ordinal which of the owner's declarations, from 0
 */
public record Origin(String owner, int ordinal) {}
