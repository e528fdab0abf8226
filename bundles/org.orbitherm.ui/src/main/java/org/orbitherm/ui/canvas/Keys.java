package org.orbitherm.ui.canvas;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.orbitherm.diagram.edit.Arrangement;
import org.orbitherm.diagram.edit.Tool;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.diagram.layout.Sizes;
import org.orbitherm.model.network.Element;

/** The keys that work while the diagram has the focus. */
public final class Keys {
  /** The key under which the canvas notes that the space bar is down. */
  static final String SPACE_HELD = "org.orbitherm.spaceHeld";

  private static final Map<String, Character> TOOLS =
      Map.of(
          "DiffusionNode",
          'N',
          "ArithmeticNode",
          'A',
          "BoundaryNode",
          'B',
          "Submodel",
          'S',
          "Conductor",
          'C',
          "RadiativeCoupling",
          'R',
          "FlowConductor",
          'F',
          "HeatLoad",
          'L',
          "Heater",
          'H',
          "HeatPipe",
          'P');

  private Keys() {}

  /** The letter that picks a tool; empty if it has none. */
  static String of(Tool tool) {
    return Objects.toString(TOOLS.get(tool.glyph()), "");
  }

  /**
   * Makes a diagram listen to the keyboard.
   *
   * @param others gets the keys that are not about drawing
   */
  public static void install(DiagramCanvas diagram, IntConsumer others) {
    Canvas canvas = diagram.canvas();
    canvas.addListener(SWT.KeyUp, event -> canvas.setData(SPACE_HELD, false));
    canvas.addListener(SWT.FocusOut, event -> canvas.setData(SPACE_HELD, false));
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
            press(diagram, event, others);
          }
        });
  }

  private static void press(DiagramCanvas diagram, Event event, IntConsumer others) {
    int step = (event.stateMask & SWT.SHIFT) != 0 ? 5 * Sizes.GRID : Sizes.GRID;
    switch (event.keyCode) {
      case SWT.SPACE -> diagram.canvas().setData(SPACE_HELD, true);
      case SWT.ARROW_LEFT -> nudge(diagram, new Vec(-step, 0));
      case SWT.ARROW_RIGHT -> nudge(diagram, new Vec(step, 0));
      case SWT.ARROW_UP -> nudge(diagram, new Vec(0, -step));
      case SWT.ARROW_DOWN -> nudge(diagram, new Vec(0, step));
      case SWT.ESC -> {
        if (diagram.pointer().tool().isEmpty()) {
          diagram.document().select(List.of());
        }
        diagram.pointer().choose(null);
      }
      default ->
          Tool.all().stream()
              .filter(tool -> of(tool).equalsIgnoreCase(Character.toString(event.character)))
              .findAny()
              .ifPresentOrElse(
                  diagram.pointer()::choose,
                  () -> others.accept(event.character != 0 ? event.character : event.keyCode));
    }
  }

  /** Moves the selection, or with none the view. */
  private static void nudge(DiagramCanvas diagram, Vec by) {
    List<Element> elements = Arrangement.movable(diagram.document().selection());
    if (elements.isEmpty()) {
      diagram.viewport().pan(-4 * by.x(), -4 * by.y());
    } else {
      diagram.document().edit("Move", () -> Arrangement.move(elements, by));
    }
  }
}
