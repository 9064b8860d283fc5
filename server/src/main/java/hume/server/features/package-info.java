/**
 * What people are shown: hovers, hints and diagnostics. Each feature is a pure function of a {@link
 * hume.server.features.Query} and offsets into its text, and knows nothing of LSP, JSON or files.
 */
package hume.server.features;
