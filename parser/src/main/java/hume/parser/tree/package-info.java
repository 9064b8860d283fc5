/**
 * The syntax tree: immutable values whose spans count from the start of their own declaration, so moving a declaration
 * changes nothing in it. Parentheses that only group leave no node. Names are not classified here: whether one is a
 * constructor, a function or a variable depends on what the program declares.
 */
package hume.parser.tree;
