package org.orbitherm.diagram.graphics;

/** An upright rectangle. */
public record Rect(double x, double y, double width, double height) {

  public static Rect around(Vec centre, double width, double height) {
    return new Rect(centre.x() - width / 2, centre.y() - height / 2, width, height);
  }

  public static Rect between(Vec one, Vec other) {
    return new Rect(
        Math.min(one.x(), other.x()),
        Math.min(one.y(), other.y()),
        Math.abs(one.x() - other.x()),
        Math.abs(one.y() - other.y()));
  }

  public double right() {
    return x + width;
  }

  public double bottom() {
    return y + height;
  }

  public Vec centre() {
    return new Vec(x + width / 2, y + height / 2);
  }

  public Rect grown(double margin) {
    return new Rect(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
  }

  public Rect moved(Vec by) {
    return new Rect(x + by.x(), y + by.y(), width, height);
  }

  public Rect union(Rect other) {
    return between(
        new Vec(Math.min(x, other.x), Math.min(y, other.y)),
        new Vec(Math.max(right(), other.right()), Math.max(bottom(), other.bottom())));
  }

  public boolean contains(Vec point) {
    return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
  }

  public boolean contains(Rect other) {
    return other.x >= x && other.right() <= right() && other.y >= y && other.bottom() <= bottom();
  }

  public boolean intersects(Rect other) {
    return other.x <= right() && other.right() >= x && other.y <= bottom() && other.bottom() >= y;
  }

  /** Where the ray from the centre towards a point leaves the rectangle. */
  public Vec exit(Vec target) {
    Vec ray = target.minus(centre());
    double reach = Math.max(Math.abs(ray.x()) / (width / 2), Math.abs(ray.y()) / (height / 2));
    return reach == 0 ? centre() : centre().plus(ray.times(1 / reach));
  }
}
