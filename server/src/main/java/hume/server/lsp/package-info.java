/** The protocol: documents, scheduling, and the conversion of features to LSP. Only this package imports LSP4J. */
package hume.server.lsp;
