/** What the engines found, in the form in which people and programs are told it. */
package hume.analysis.facts;
