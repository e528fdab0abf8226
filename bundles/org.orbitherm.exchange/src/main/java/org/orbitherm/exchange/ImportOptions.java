package org.orbitherm.exchange;

/**
 * What the user decides about an import.
 *
 * @param includeAnywhere whether a deck may include files outside its own folder tree
 * @param timeUnit of a SINDA deck in s; NaN to take it from the deck
 */
public record ImportOptions(boolean includeAnywhere, double timeUnit) {
  public static final ImportOptions USUAL = new ImportOptions(false, Double.NaN);
}
