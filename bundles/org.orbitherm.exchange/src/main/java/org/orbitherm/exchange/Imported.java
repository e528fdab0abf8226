package org.orbitherm.exchange;

import java.util.List;
import org.orbitherm.model.thermal.ThermalModel;

/**
 * A model read from any input.
 *
 * @param warnings what the reader assumed or left aside, each with its place
 */
public record Imported(ThermalModel model, List<String> warnings) {}
