package org.orbitherm.diagram.scene;

import org.jspecify.annotations.Nullable;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.units.TemperatureScale;

/**
 * What a diagram shows.
 *
 * @param focus the submodel whose inside is shown
 * @param weak whether to show couplings below 1 % of the strongest at each of their ends
 * @param spaceStubs whether radiative links to space and other cold sinks are short stubs
 * @param centre if set, only this element and its neighbours are shown
 */
public record ViewOptions(
    Submodel focus,
    boolean radiation,
    boolean weak,
    boolean spaceStubs,
    boolean labels,
    @Nullable Element centre,
    TemperatureScale scale) {

  public static ViewOptions of(Submodel focus, TemperatureScale scale) {
    return new ViewOptions(focus, true, true, true, true, null, scale);
  }

  public ViewOptions withFocus(Submodel other) {
    return new ViewOptions(other, radiation, weak, spaceStubs, labels, null, scale);
  }

  public ViewOptions withCentre(@Nullable Element other) {
    return new ViewOptions(focus, radiation, weak, spaceStubs, labels, other, scale);
  }

  public ViewOptions withLayers(
      boolean showRadiation, boolean showWeak, boolean stubs, boolean showLabels) {
    return new ViewOptions(focus, showRadiation, showWeak, stubs, showLabels, centre, scale);
  }

  public ViewOptions withScale(TemperatureScale other) {
    return new ViewOptions(focus, radiation, weak, spaceStubs, labels, centre, other);
  }
}
