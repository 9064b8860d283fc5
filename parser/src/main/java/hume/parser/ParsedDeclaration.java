package hume.parser;

import hume.parser.tree.Declaration;
import java.util.List;

/**
 * One declaration, wherever it stands. It depends on its text alone, which makes the text a cheap key for a cache.
 *
 * @param text from its first token to its last; every span in the tree and the problems is an index into it
 * @param problems not empty if the tree is broken or has holes
 */
public record ParsedDeclaration(String text, Declaration tree, List<Problem> problems) {}
