/**
 * Text to syntax tree. {@link hume.parser.ParsedFile} cuts a file into top-level declarations with a cheap scan and
 * parses each on its own, so an edit parses only what it touched and a half-typed declaration damages nothing else.
 * Offsets are UTF-16 indexes. Nothing of ANTLR leaves this package.
 */
package hume.parser;
