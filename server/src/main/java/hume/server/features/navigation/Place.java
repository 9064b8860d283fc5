package hume.server.features.navigation;

import hume.parser.tree.Span;

/** A stretch of some file. */
public record Place(SourceFile file, Span span) {}
