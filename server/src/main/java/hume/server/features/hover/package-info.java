/** What is said about the name under the cursor. */
package hume.server.features.hover;
