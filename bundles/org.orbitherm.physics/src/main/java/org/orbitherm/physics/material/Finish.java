package org.orbitherm.physics.material;

import java.util.List;
import java.util.Optional;

/**
 * A surface finish near room temperature: solar absorptance and infrared emissivity, new and at the
 * end of life. They are typical handbook values for first estimates and were not checked against
 * measurements; ageing depends strongly on orbit and mission.
 */
public record Finish(
    String name,
    double absorptance,
    double absorptanceAged,
    double emissivity,
    double emissivityAged) {
  public static final List<Finish> ALL =
      List.of(
          new Finish("White paint", 0.20, 0.40, 0.88, 0.88),
          new Finish("Black paint", 0.95, 0.95, 0.87, 0.87),
          new Finish("Quartz mirror (OSR)", 0.08, 0.20, 0.80, 0.80),
          new Finish("Silvered FEP", 0.08, 0.22, 0.78, 0.78),
          new Finish("Polished aluminium", 0.15, 0.17, 0.05, 0.05),
          new Finish("Chromated aluminium", 0.40, 0.45, 0.10, 0.10),
          new Finish("Clear anodised aluminium", 0.35, 0.50, 0.80, 0.80),
          new Finish("Black anodised aluminium", 0.88, 0.88, 0.86, 0.86),
          new Finish("Aluminised polyimide", 0.41, 0.58, 0.75, 0.75),
          new Finish("Beta cloth", 0.40, 0.55, 0.86, 0.86),
          new Finish("Gold", 0.23, 0.25, 0.03, 0.03),
          new Finish("Solar cell, idle", 0.91, 0.91, 0.83, 0.83),
          new Finish("Solar cell, working", 0.65, 0.69, 0.83, 0.83));

  public static Optional<Finish> named(String name) {
    return ALL.stream().filter(each -> each.name.equalsIgnoreCase(name)).findAny();
  }
}
