package org.orbitherm.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.orbitherm.model.thermal.ThermalModel;
import org.orbitherm.solver.Device;

/** Checks the analytic Jacobian of every device in a model. */
final class Slopes {
  private static final double STEP = 1e-5;

  private Slopes() {}

  static void assertMatchFiniteDifferences(ThermalModel model, double coldest, double hottest) {
    List<Device> devices = Analysis.prepare(model, Request.first(model)).network().devices();
    assertThat(devices).isNotEmpty();
    Random random = new Random(5);
    for (Device device : devices) {
      int size = device.nodes().length;
      for (int trial = 0; trial < 30; trial++) {
        double[] temperature = random.doubles(size, coldest, hottest).toArray();
        double[][] slope = new double[size][size];
        device.evaluate(1, temperature, new double[size], slope);
        for (int l = 0; l < size; l++) {
          double[] above = heat(device, temperature, l, STEP);
          double[] below = heat(device, temperature, l, -STEP);
          for (int k = 0; k < size; k++) {
            assertThat(slope[k][l])
                .as("%s [%d][%d] at %s", device, k, l, Arrays.toString(temperature))
                .isCloseTo(
                    (above[k] - below[k]) / (2 * STEP),
                    within(1e-5 * Math.abs(slope[k][l]) + 1e-9 * Math.abs(above[k]) + 1e-7));
          }
        }
      }
    }
  }

  private static double[] heat(Device device, double[] temperature, int moved, double step) {
    double[] shifted = temperature.clone();
    shifted[moved] += step;
    double[] heat = new double[shifted.length];
    device.evaluate(1, shifted, heat, new double[shifted.length][shifted.length]);
    return heat;
  }
}
