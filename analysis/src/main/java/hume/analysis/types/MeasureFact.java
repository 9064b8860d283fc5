package hume.analysis.types;

import java.util.List;

/**
 * One comparison of a declared size measure, as {@code whole * (size of the value) + sum of fields[i] * (size of field
 * i) + constant}, which is zero or, if this is no equality, at least zero.
 *
 * @param fields one coefficient for each field of the constructor
 */
public record MeasureFact(long whole, List<Long> fields, long constant, boolean equality) {}
