/** Times the real language server process from the outside, as an editor meets it. Start at {@link EditorBenchmark}. */
@NullMarked
package hume.benchmarks.editor;

import org.jspecify.annotations.NullMarked;
