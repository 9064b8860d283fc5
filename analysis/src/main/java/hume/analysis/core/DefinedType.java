package hume.analysis.core;

import hume.analysis.types.DataType;
import java.util.List;

/** A data type as the source gives it, with the site of each constructor's name. */
public record DefinedType(DataType definition, List<Site> constructors) {}
