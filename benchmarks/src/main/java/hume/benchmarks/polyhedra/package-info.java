/**
 * Our polyhedra against the Parma Polyhedra Library (Bagnara, Hill and Zaffanella), on the operations that real
 * analyses perform.
 *
 * <p>{@code RecordingLoader} runs {@code hume check} with its calls of {@code Polyhedron} sent through {@code
 * Recorder}, which writes a {@code Trace}. {@code Replay} times that trace here, and {@code src/main/cpp} times it in
 * PPL and checks every result. The product needs no hook for it.
 */
package hume.benchmarks.polyhedra;
