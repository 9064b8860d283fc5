/** The bounds that are shown within the text: inlay hints and code lenses. */
package hume.server.features.hints;
