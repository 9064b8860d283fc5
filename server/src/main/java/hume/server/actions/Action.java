package hume.server.actions;

import hume.server.features.Edit;
import java.util.List;

/** A change to one file, with the words that offer it. Its edits do not overlap. */
public record Action(String title, List<Edit> edits) {}
