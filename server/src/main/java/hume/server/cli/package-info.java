/** The {@code hume} command. Only this package touches files. */
package hume.server.cli;
