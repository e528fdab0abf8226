package org.orbitherm.ui.document;

/**
 * A message above the diagram.
 *
 * @param offer the label of a button; empty for none
 */
public record Notice(boolean error, String text, String offer, Runnable action) {
  public static Notice error(String text) {
    return new Notice(true, text, "", () -> {});
  }

  public static Notice info(String text) {
    return new Notice(false, text, "", () -> {});
  }
}
