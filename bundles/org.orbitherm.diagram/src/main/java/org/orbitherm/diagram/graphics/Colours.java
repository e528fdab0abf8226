package org.orbitherm.diagram.graphics;

import org.orbitherm.analysis.Mechanism;

/**
 * The colours of diagrams and plots. Those that carry meaning can be told apart with any colour
 * vision.
 */
public final class Colours {
  public static final int NONE = -1;
  public static final int PAPER = 0xFFFFFF;
  public static final int INK = 0x1F2933;
  public static final int MUTED = 0x5F6B7A;
  public static final int RULE = 0xD5DAE1;
  public static final int WASH = 0xF4F6F9;
  public static final int SELECTION = 0x1C71D8;
  public static final int ERROR = 0xC01C28;
  public static final int WARNING = 0xE5A50A;

  public static final int CONDUCTION = 0x3D4A5C;
  public static final int RADIATION = 0xD55E00;
  public static final int FLUID = 0x0072B2;
  public static final int LOAD = 0xB8860B;
  public static final int HARDWARE = 0x00856A;

  /** After Okabe and Ito (2008), with yellow darkened for thin lines. */
  private static final int[] SERIES = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222, 0x8C7A00
  };

  /** Cold to hot: blue through pale yellow to red, with no green. */
  private static final int[] SCALE = {
    0x3B62AC, 0x7FB2D6, 0xD5ECF3, 0xFFF6C2, 0xFDC477, 0xEE7548, 0xBE2329
  };

  private Colours() {}

  public static int series(int index) {
    return SERIES[index % SERIES.length];
  }

  public static int of(Mechanism mechanism) {
    return switch (mechanism) {
      case CONDUCTION -> CONDUCTION;
      case RADIATION -> RADIATION;
      case FLOW, CONVECTION -> FLUID;
      case TWO_PHASE -> HARDWARE;
      case HEATER -> ERROR;
      default -> LOAD;
    };
  }

  public static int seriesCount() {
    return SERIES.length;
  }

  /** The colour at a share of the way from coldest to hottest. */
  public static int heat(double share) {
    double position = Math.max(0, Math.min(1, share)) * (SCALE.length - 1);
    int below = Math.min((int) position, SCALE.length - 2);
    return mix(SCALE[below], SCALE[below + 1], position - below);
  }

  public static int mix(int one, int other, double share) {
    int mixed = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      mixed |=
          (int) Math.round((1 - share) * (one >> shift & 0xFF) + share * (other >> shift & 0xFF))
              << shift;
    }
    return mixed;
  }

  /** Ink or white, whichever reads better on a background. */
  public static int textOn(int background) {
    double brightness =
        0.299 * (background >> 16 & 0xFF)
            + 0.587 * (background >> 8 & 0xFF)
            + 0.114 * (background & 0xFF);
    return brightness < 128 ? PAPER : INK;
  }
}
