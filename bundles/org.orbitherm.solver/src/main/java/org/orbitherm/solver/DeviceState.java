package org.orbitherm.solver;

import java.util.Arrays;

/** The working arrays of one device in one solve. */
final class DeviceState {
  final Device device;
  final int[] nodes;
  final double[] heat;
  final double[][] slope;

  /** The slopes that went into the present factorisation. */
  final double[][] factoredSlope;

  private final double[] temperature;

  DeviceState(Device device) {
    this.device = device;
    nodes = device.nodes();
    temperature = new double[nodes.length];
    heat = new double[nodes.length];
    slope = new double[nodes.length][nodes.length];
    factoredSlope = new double[nodes.length][nodes.length];
  }

  void evaluate(double time, double[] allTemperatures) {
    for (int k = 0; k < nodes.length; k++) {
      temperature[k] = allTemperatures[nodes[k]];
      heat[k] = 0;
      Arrays.fill(slope[k], 0);
    }
    device.evaluate(time, temperature, heat, slope);
  }

  void keepSlopes() {
    for (int k = 0; k < nodes.length; k++) {
      System.arraycopy(slope[k], 0, factoredSlope[k], 0, nodes.length);
    }
  }
}
