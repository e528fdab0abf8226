package org.orbitherm.diagram.graphics;

/**
 * How a line of text is drawn.
 *
 * @param size the height of the font
 * @param anchor the share of the text's width that lies left of its position
 */
public record TextStyle(double size, int colour, boolean bold, double anchor) {

  public static TextStyle of(double size, int colour) {
    return new TextStyle(size, colour, false, 0);
  }

  public TextStyle strong() {
    return new TextStyle(size, colour, true, anchor);
  }

  public TextStyle centred() {
    return new TextStyle(size, colour, bold, 0.5);
  }

  public TextStyle rightAligned() {
    return new TextStyle(size, colour, bold, 1);
  }

  /** An estimate that holds for the common sans-serif fonts, so that layout needs no font. */
  public double width(String text) {
    double ems = 0;
    for (int at = 0; at < text.length(); at++) {
      char each = text.charAt(at);
      if (" .,:;il1I|!/()ftjr-".indexOf(each) >= 0) {
        ems += each == '1' ? 0.6 : 0.35;
      } else if (each == 'm' || each == 'w' || each == 'M' || each == 'W' || each >= '\u2E80') {
        ems += 0.93;
      } else {
        ems += Character.isUpperCase(each) ? 0.7 : 0.6;
      }
    }
    return ems * size * (bold ? 1.1 : 1);
  }

  /** The text, shortened in the middle if it is wider than the room. */
  public String fit(String text, double room) {
    if (width(text) <= room) {
      return text;
    }
    int[] letters = text.codePoints().toArray();
    for (int kept = Math.min(letters.length - 1, (int) (3 * room / size)); kept > 1; kept--) {
      int tail = kept / 3;
      String shorter =
          new String(letters, 0, kept - tail)
              + "…"
              + new String(letters, letters.length - tail, tail);
      if (width(shorter) <= room) {
        return shorter;
      }
    }
    return "…";
  }
}
