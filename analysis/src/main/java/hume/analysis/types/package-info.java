/**
 * Types, and the checking of declarations against them by Hindley-Milner inference.
 *
 * <p>There is one entry for each unit that is checked, and cached, as a whole: {@link hume.analysis.types.TypeGroup},
 * {@link hume.analysis.types.Signature}, {@link hume.analysis.types.FunctionGroup}, {@link
 * hume.analysis.types.TypedBox} and {@link hume.analysis.types.TypedValue}. Each sees the rest of the program only
 * through a {@link hume.analysis.types.Scope}, and its result holds no absolute position.
 *
 * <p>A name whose declaration has an error has a {@link hume.analysis.types.Meaning} without a type. It fits any use,
 * which is how one mistake gives one message.
 */
package hume.analysis.types;
