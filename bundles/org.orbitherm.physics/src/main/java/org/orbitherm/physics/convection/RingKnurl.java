package org.orbitherm.physics.convection;

import static java.lang.Math.exp;
import static java.lang.Math.pow;

import org.orbitherm.physics.Numerics;
import org.orbitherm.physics.Validity;

/**
 * Ring ribs in turbulent flow (Belozertsev et al. 2018, 3.60 to 3.64). Between the pitches of the
 * fits it is linear. Sizes are over the bore.
 *
 * @param throat the bore at the ribs
 */
public record RingKnurl(double pitch, double throat) implements Enhancement {
  private static final double LIQUID = 2.5;

  @Override
  public double nusselt(double smooth, double reynolds, double prandtl, Validity validity) {
    validity.range("the Reynolds number", reynolds, 1e4, 4e5);
    validity.range("the pitch over the bore", pitch, 0.25, 10);
    validity.range(
        "the throat over the bore",
        throat,
        prandtl > LIQUID ? 0.94 : pitch <= 0.8 ? 0.88 : 0.9,
        0.98);
    double gain = heatGain(Numerics.clamp(reynolds, 1e3, 4e5));
    if (prandtl > LIQUID) {
      // In a liquid the gain levels off above a limit; the change is spread over one octave.
      double limit = 3150 / (pow(1 - throat, 1.14) * pow(prandtl, 0.57));
      double share = Numerics.clamp(reynolds / limit - 1, 0, 1) * Math.min(1, prandtl - LIQUID);
      validity.require(
          share == 0 || (Math.abs(pitch - 0.5) < 0.05 && reynolds <= 1e5),
          "so fast a liquid is covered only at a pitch of half the bore, and Reynolds numbers to 1e5");
      gain += share * (pow(100 * (1 - throat), 0.445) - gain);
    }
    return Math.max(1, gain) * smooth;
  }

  /** The Nusselt number over that of the smooth tube. */
  public double heatGain(double reynolds) {
    double height = 1 - throat;
    double z = Math.log10(reynolds) - 4.6;
    double close =
        (1 + z / 35) * (3 - 2 * exp(-18.2 * pow(height, 1.13) / pow(Math.min(pitch, 0.8), 0.326)));
    double wide =
        (1 + z / 7.45)
            * (1 - 0.28 * Math.sqrt(height) / 1.14)
            * exp(9 * height / pow(Math.max(pitch, 1), 0.58));
    return close + (wide - close) * Numerics.clamp((pitch - 0.8) / 0.2, 0, 1);
  }

  /** The friction factor over that of the smooth tube. */
  public double frictionGain(double reynolds) {
    double height = 1 - throat;
    double z = Math.log10(reynolds) - 4.6;
    double spacing = Math.max(pitch, 0.5);
    double close =
        (1 + z / (6 * pow(reynolds / 1e5, 0.33)))
            * (1 - 3 * height)
            * (1 + 1.5 * height)
            * exp(17 * pow(height, 0.858));
    double wide =
        (1 + 100 * z * pow(height, 1.65) / exp(pow(spacing, 0.3)))
            * exp(25 * pow(height, 1.32) / pow(spacing, 0.75));
    return close + (wide - close) * Numerics.clamp((pitch - 0.25) / 0.25, 0, 1);
  }
}
