package org.orbitherm.model.io;

import org.orbitherm.model.Models;
import org.orbitherm.model.Names;
import org.orbitherm.model.analysis.Clock;
import org.orbitherm.model.analysis.Start;
import org.orbitherm.model.thermal.ThermalModel;

/** Brings a model from an older format version up to the present one, as it is read. */
final class Upgrades {
  private Upgrades() {}

  static void apply(ThermalModel model) {
    if (model.getFormatVersion() < 2) {
      restartClocksOfDecks(model);
    }
    model.setFormatVersion(Models.FORMAT_VERSION);
  }

  /**
   * The import of a deck names its later transients "transient 2" and so on, and counts the tables
   * of each from its own start. Version 1 had no field to say so.
   */
  private static void restartClocksOfDecks(ThermalModel model) {
    model.getCases().stream()
        .filter(
            each ->
                each.getStart() == Start.OTHER_CASE && Names.of(each).matches("transient [0-9]+"))
        .forEach(each -> each.setClock(Clock.RESTARTS));
  }
}
