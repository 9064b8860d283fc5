/**
 * The Language Server Protocol. {@code Frames} cuts the input into messages, {@code Router} hands each to the handler
 * that {@code Server} set up, and {@code Client} writes. Only this package knows LSP4J. It uses that library's classes
 * but not its message loop, which leaves malformed messages unanswered and ends at the first {@code Error}.
 */
package hume.server.lsp;
