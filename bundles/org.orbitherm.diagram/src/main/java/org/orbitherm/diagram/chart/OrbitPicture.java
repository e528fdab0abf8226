package org.orbitherm.diagram.chart;

import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.TextStyle;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.physics.orbit.Flight;
import org.orbitherm.physics.orbit.Situation;
import org.orbitherm.physics.orbit.Trajectory;

/**
 * The orbit seen from above its plane, with the Sun to the right: the planet, the arc in shadow,
 * and the craft.
 */
public final class OrbitPicture {
  private static final int POINTS = 180;
  private static final int SUNLIGHT = 0xE69F00;
  private static final int NIGHT = 0x1B2A44;

  private final Flight flight;
  private final double time;
  private final Situation now;
  private final Vector3D right;
  private final Vector3D up;
  private final Rect area;
  private final Vec centre;
  private final double scale;

  private OrbitPicture(Flight flight, double time, Rect area) {
    this.flight = flight;
    this.time = time;
    this.area = area;
    now = flight.path().at(time);
    Vector3D sunInPlane = now.sun().subtract(now.sun().dotProduct(now.normal()), now.normal());
    right =
        sunInPlane.getNorm() < 1e-6 * now.sun().getNorm()
            ? flight.path().at(0).position().normalize()
            : sunInPlane.normalize();
    up = now.normal().crossProduct(right);
    Rect extent =
        times()
            .mapToObj(each -> Rect.around(flat(flight.path().at(each).position()), 0, 0))
            .reduce(Rect::union)
            .orElseThrow();
    scale =
        Math.max(10, Math.min(area.width() - 90, area.height() - 56))
            / Math.max(1, Math.max(extent.width(), extent.height()));
    centre = area.centre().plus(-15, -6).minus(extent.centre().times(scale));
  }

  public static void paint(Graphics graphics, Flight flight, double time, Rect area) {
    new OrbitPicture(flight, time, area).paint(graphics);
  }

  private DoubleStream times() {
    Trajectory path = flight.path();
    return path.period() == 0
        ? DoubleStream.of(time)
        : IntStream.rangeClosed(0, POINTS)
            .mapToDouble(k -> path.timeAt(path.phase(time) + (double) k / POINTS));
  }

  private Vec flat(Vector3D vector) {
    return new Vec(vector.dotProduct(right), -vector.dotProduct(up));
  }

  private Vec place(double when) {
    return centre.plus(flat(flight.path().at(when).position()).times(scale));
  }

  private void paint(Graphics graphics) {
    if (now.planetRadius() > 0) {
      planet(graphics);
      double[] times = times().toArray();
      for (int k = 1; k < times.length; k++) {
        boolean lit = flight.lighting((times[k - 1] + times[k]) / 2) > 0.5;
        graphics.line(
            place(times[k - 1]),
            place(times[k]),
            Stroke.solid(lit ? SUNLIGHT : NIGHT, lit ? 1.5 : 2.5));
      }
    }
    for (int ray = -1; ray <= 1; ray++) {
      Vec tip = new Vec(area.right() - 34, area.centre().y() + 14 * ray);
      graphics.line(tip.plus(26, 0), tip.plus(4, 0), Stroke.solid(SUNLIGHT, 1.5));
      graphics.arrowHead(tip, new Vec(-1, 0), 7, SUNLIGHT);
    }
    graphics.text(
        "Sun",
        new Vec(area.right() - 21, area.centre().y() - 28),
        TextStyle.of(10.5, Colours.MUTED).centred());
    craft(graphics);
    String light =
        flight.lighting(time) == 1
            ? "sunlit"
            : (flight.lighting(time) == 0 ? "in umbra" : "in penumbra");
    String orbit =
        now.planetRadius() == 0
            ? "Deep space"
            : "β "
                + Numbers.fixed(Math.toDegrees(now.beta()), 1)
                + "°, "
                + Numbers.rounded((now.position().getNorm() - now.planetRadius()) / 1000, 5)
                + " km";
    graphics.text(
        orbit + ", " + light,
        new Vec(area.centre().x(), area.bottom() - 9),
        TextStyle.of(11, Colours.INK).centred());
  }

  private void planet(Graphics graphics) {
    double radius = now.planetRadius() * scale;
    // The shadow is a cylinder, which cuts the orbit plane in half an ellipse.
    double reach = radius / Math.max(1e-3, Math.abs(Math.sin(now.beta())));
    graphics.polygon(
        IntStream.rangeClosed(-60, 60)
            .mapToObj(
                k ->
                    centre.plus(
                        Math.max(-reach * Math.cos(k * Math.PI / 120), area.x() + 2 - centre.x()),
                        radius * Math.sin(k * Math.PI / 120)))
            .toList(),
        0xDDE2EA,
        Stroke.NONE);
    graphics.ellipse(Rect.around(centre, 2 * radius, 2 * radius), 0x7FB2D6, Stroke.NONE);
    Stream<Vec> limb =
        IntStream.rangeClosed(-30, 30)
            .mapToObj(
                k ->
                    centre.plus(
                        -radius * Math.cos(k * Math.PI / 60), radius * Math.sin(k * Math.PI / 60)));
    Stream<Vec> terminator =
        IntStream.rangeClosed(-30, 30)
            .mapToObj(
                k ->
                    centre.plus(
                        -radius * Math.abs(Math.sin(now.beta())) * Math.cos(k * Math.PI / 60),
                        -radius * Math.sin(k * Math.PI / 60)));
    graphics.polygon(Stream.concat(limb, terminator).toList(), 0x4A6F9C, Stroke.NONE);
  }

  private void craft(Graphics graphics) {
    Vec at = place(time);
    Map.of("X", Vector3D.PLUS_I, "Y", Vector3D.PLUS_J, "Z", Vector3D.PLUS_K)
        .forEach(
            (name, axis) -> {
              Vec along = flat(flight.toInertial(axis, time, 0));
              if (along.length() > 0.3) {
                graphics.line(at, at.plus(along.times(17)), Stroke.solid(Colours.INK, 1.3));
                graphics.text(
                    name,
                    at.plus(along.times(17)).plus(along.unit().times(7)),
                    TextStyle.of(10, Colours.INK).strong().centred());
              }
            });
    graphics.box(Rect.around(at, 9, 9), 1, Colours.RADIATION, Stroke.solid(Colours.PAPER, 1.2));
  }
}
