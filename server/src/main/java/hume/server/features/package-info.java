/**
 * What editors and reports share: a {@link hume.server.features.Query} of one text, its diagnostics, and the wording of
 * sizes and bounds. The packages inside hold the editor's features. Each is a pure function of a query and offsets into
 * its text, and knows nothing of LSP or JSON.
 */
package hume.server.features;
