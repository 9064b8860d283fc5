/** Help that needs no bounds, and works on half-typed text: completion, signatures, outline, colours and folds. */
package hume.server.features.assistance;
