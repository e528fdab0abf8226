package org.orbitherm.solver;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Keeps a backup heater out of a steady state. Its band may reach above that of the prime heater on
 * the same sensor, but it never comes on while the prime one holds the sensor above its lower end.
 */
final class Backups {
  private Backups() {}

  /** The network with no power in the thermostats that stay off in that way. */
  static Network idled(Network network, double tolerance, Monitor monitor) {
    List<Thermostat> all = network.thermostats;
    if (all.stream().noneMatch(each -> isBackup(each, network))) {
      return network;
    }
    Network atLowerEnds =
        new Network(
            network, network.start, all.stream().map(each -> each.centredOn(each.on())).toList());
    Solution low = SteadySolver.solveAsGiven(atLowerEnds, tolerance, monitor);
    return new Network(
        network,
        network.start,
        IntStream.range(0, all.size())
            .mapToObj(
                k -> {
                  Thermostat each = all.get(k);
                  boolean idle = isBackup(each, network) && low.means().thermostat(k) == 0;
                  return idle
                      ? new Thermostat(each.sensor(), each.heated(), 0, each.on(), each.off())
                      : each;
                })
            .toList());
  }

  private static boolean isBackup(Thermostat thermostat, Network network) {
    return network.thermostats.stream()
        .anyMatch(
            prime ->
                prime.sensor() == thermostat.sensor()
                    && prime.on() > thermostat.on()
                    && prime.off() < thermostat.off());
  }
}
