package org.orbitherm.diagram.graphics;

/** How a line is drawn. */
public record Stroke(int colour, double width, boolean dashed) {
  public static final Stroke NONE = new Stroke(Colours.NONE, 0, false);

  public static Stroke solid(int colour, double width) {
    return new Stroke(colour, width, false);
  }

  public static Stroke dashed(int colour, double width) {
    return new Stroke(colour, width, true);
  }
}
