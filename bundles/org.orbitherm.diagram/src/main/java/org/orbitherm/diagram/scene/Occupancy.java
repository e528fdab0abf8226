package org.orbitherm.diagram.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.orbitherm.diagram.graphics.Rect;

/** The rectangles that are in use, found quickly by place. */
final class Occupancy {
  private static final double CELL = 200;

  private final Map<Long, List<Rect>> cells = new HashMap<>();

  void add(Rect area) {
    cellsOf(area).forEach(cell -> cells.computeIfAbsent(cell, key -> new ArrayList<>()).add(area));
  }

  /** Whether an area is free, apart from the given rectangles. */
  boolean isFree(Rect area, Rect... ignored) {
    for (long cell : cellsOf(area)) {
      for (Rect used : cells.getOrDefault(cell, List.of())) {
        if (used.intersects(area) && !Arrays.asList(ignored).contains(used)) {
          return false;
        }
      }
    }
    return true;
  }

  private static List<Long> cellsOf(Rect area) {
    List<Long> found = new ArrayList<>(2);
    for (long column = (long) Math.floor(area.x() / CELL);
        column * CELL <= area.right();
        column++) {
      for (long row = (long) Math.floor(area.y() / CELL); row * CELL <= area.bottom(); row++) {
        found.add(column * 1_000_003 + row);
      }
    }
    return found;
  }
}
