package org.orbitherm.ui.canvas;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.Labels;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.diagram.graphics.Drawing;
import org.orbitherm.diagram.graphics.Graphics;
import org.orbitherm.diagram.graphics.Rect;
import org.orbitherm.diagram.graphics.Stroke;
import org.orbitherm.diagram.graphics.TextStyle;
import org.orbitherm.diagram.graphics.Vec;
import org.orbitherm.diagram.layout.Positions;
import org.orbitherm.diagram.scene.Decorations;
import org.orbitherm.diagram.scene.Legend;
import org.orbitherm.diagram.scene.Overlay;
import org.orbitherm.diagram.scene.Scene;
import org.orbitherm.diagram.scene.ScenePainter;
import org.orbitherm.diagram.scene.ViewOptions;
import org.orbitherm.model.Problem;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.network.Equipment;
import org.orbitherm.model.network.Link;
import org.orbitherm.model.network.Node;
import org.orbitherm.ui.document.Change;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.document.Preferences;
import org.orbitherm.ui.widgets.SwtGraphics;

/** Shows a document's diagram and keeps it up to date. */
public final class DiagramCanvas {
  /** A scene with more boxes and edges than this is painted through an image. */
  private static final int LARGE = 400;

  private final Document document;
  private static final int LIVE_WAIT_MILLISECONDS = 100;

  private final Canvas canvas;
  private final Runnable repaint = this::repaint;
  private @Nullable Scene painted;
  private final Viewport viewport;
  private final SceneImage image;
  private final Overview overview;
  private final Pointer pointer;
  private ViewOptions options;
  private Scene scene;
  private Decorations decorations = Decorations.NONE;

  public DiagramCanvas(Composite parent, Document document) {
    this.document = document;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
    viewport = new Viewport(canvas);
    image = new SceneImage(canvas);
    options = ViewOptions.of(document.model(), Preferences.scale());
    scene = new Scene(options, Positions.of(document.model()), document.values());
    overview = new Overview(this);
    pointer = new Pointer(this);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.Resize,
        event -> {
          image.discard();
          if (viewport.isFitted()) {
            fit();
          }
        });
    document.listen(this::changed);
  }

  public Document document() {
    return document;
  }

  public Canvas canvas() {
    return canvas;
  }

  public Viewport viewport() {
    return viewport;
  }

  public Scene scene() {
    return scene;
  }

  public Pointer pointer() {
    return pointer;
  }

  Overview overview() {
    return overview;
  }

  public ViewOptions options() {
    return options;
  }

  public void setOptions(ViewOptions wanted) {
    boolean otherPart = wanted.focus() != options.focus() || wanted.centre() != options.centre();
    options = wanted;
    changed(Change.ALL);
    if (otherPart) {
      fit();
    }
    document.fire(Change.STATUS);
  }

  public void fit() {
    viewport.fit(scene.bounds(), 0);
    Rect corner =
        Rect.between(
            viewport.toDiagram(0, canvas.getClientArea().height - Legend.HEIGHT - 10),
            viewport.toDiagram(Legend.WIDTH + 10, canvas.getClientArea().height));
    if (decorations.overlay() != null
        && scene.boxes().stream()
            .anyMatch(box -> !box.frame() && box.bounds().intersects(corner))) {
      viewport.fit(scene.bounds(), Legend.HEIGHT);
    }
  }

  /** The diagram as it is shown, for export. Stale results are left out. */
  public Drawing drawing() {
    return ScenePainter.drawing(scene, decorations.stale() ? null : decorations.overlay());
  }

  public Optional<Overlay> overlay() {
    return Optional.ofNullable(decorations.overlay());
  }

  boolean isLarge() {
    return scene.boxes().size() + scene.edges().size() > LARGE;
  }

  /** Shows the model with other positions, as during a drag. */
  void preview(Positions positions) {
    scene = new Scene(options, positions, document.values());
    decorate(overlayOfResults());
  }

  private void changed(Change change) {
    if (canvas.isDisposed()) {
      return;
    }
    switch (change) {
      case ALL, MODEL -> {
        Element centre = options.centre();
        if (EcoreUtil.getRootContainer(options.focus()) != document.model()) {
          options = options.withFocus(document.model());
        } else if (centre != null && EcoreUtil.getRootContainer(centre) != document.model()) {
          options = options.withCentre(null);
        }
        options = options.withScale(Preferences.scale());
        overview.discard();
        preview(Positions.of(document.model()));
      }
      case RESULTS, TIME -> {
        decorate(overlayOfResults());
        if (change == Change.RESULTS && viewport.isFitted()) {
          fit();
        }
      }
      case SELECTION, PROBLEMS -> {
        decorate(decorations.overlay());
        if (change == Change.SELECTION && !canvas.isFocusControl()) {
          revealSelection();
        }
      }
      case STATUS -> {}
    }
  }

  private @Nullable Overlay overlayOfResults() {
    return document
        .solving()
        .shown()
        .map(
            solved ->
                new Overlay(
                    scene,
                    solved.result(),
                    document.solving().flows(),
                    solved.snapshot()::liveElement))
        .orElse(null);
  }

  private void decorate(@Nullable Overlay overlay) {
    Set<EObject> selected = new HashSet<>(document.selection());
    document.selection().stream()
        .filter(part -> part instanceof Node || part instanceof Equipment)
        .forEach(part -> selected.add(scene.shownAs((Element) part)));
    Map<EObject, Problem.Severity> badges = new HashMap<>();
    for (Problem problem : document.checking().problems()) {
      EObject part = problem.element();
      if ((part instanceof Element || part == null ? part : part.eContainer())
          instanceof Element element) {
        badges.merge(
            element instanceof Link && scene.areaOf(element).isPresent()
                ? element
                : scene.shownAs(element),
            problem.severity(),
            BinaryOperator.minBy(Comparator.<Problem.Severity>naturalOrder()));
      }
    }
    Decorations before = decorations;
    decorations =
        new Decorations(
            overlay,
            document
                .solving()
                .shown()
                .filter(solved -> !document.solving().isCurrent(solved))
                .isPresent(),
            selected,
            badges);
    if (decorations.stale() && document.solving().isLive() && isLarge()) {
      // The new result is usually there at once, and drawing the stale one first would delay it.
      canvas.getDisplay().timerExec(LIVE_WAIT_MILLISECONDS, repaint);
    } else if (scene != painted || !decorations.equals(before)) {
      repaint();
    }
  }

  private void repaint() {
    if (!canvas.isDisposed()) {
      canvas.getDisplay().timerExec(-1, repaint);
      painted = scene;
      image.discard();
      canvas.redraw();
    }
  }

  private void revealSelection() {
    document.selection().stream()
        .filter(Element.class::isInstance)
        .findFirst()
        .flatMap(part -> scene.areaOf((Element) part))
        .filter(area -> !viewport.visible().contains(area.centre()))
        .ifPresent(area -> viewport.centreOn(area.centre()));
  }

  private void paint(GC gc) {
    Rectangle room = canvas.getClientArea();
    gc.setBackground(SwtGraphics.colour(Colours.PAPER));
    gc.fillRectangle(room);
    Rect visible = viewport.visible();
    if (isLarge()) {
      image.paint(
          gc,
          viewport,
          (graphics, area) ->
              ScenePainter.paint(scene, decorations, graphics, area, viewport.zoom()));
    }
    Graphics graphics = new SwtGraphics(gc, new Vec(visible.x(), visible.y()), viewport.zoom());
    if (!isLarge()) {
      ScenePainter.paint(scene, decorations, graphics, visible, viewport.zoom());
    }
    pointer.paint(graphics);
    Graphics pixels = new SwtGraphics(gc, Vec.ZERO, 1);
    paintNotes(pixels, room);
    overview.paint(gc, pixels);
  }

  private void paintNotes(Graphics pixels, Rectangle room) {
    Overlay overlay = decorations.overlay();
    if (overlay != null) {
      String title =
          decorations.stale() ? "Stale: the model has changed" : document.solving().caption();
      Legend.paint(
          pixels,
          new Vec(10, room.height - Legend.HEIGHT - 10),
          overlay.scale(),
          options.scale(),
          title);
    }
    if (scene.hiddenEdges() > 0) {
      TextStyle style = TextStyle.of(11, Colours.MUTED);
      String note = Labels.count(scene.hiddenEdges(), "weaker coupling") + " not drawn";
      pixels.box(new Rect(4, 4, style.width(note) + 12, 20), 4, Colours.PAPER, Stroke.NONE);
      pixels.text(note, new Vec(10, 14), style);
    }
    if (scene.boxes().isEmpty()) {
      Vec middle = new Vec(room.width / 2.0, room.height / 2.0);
      pixels.text(
          "Pick a node in the palette, then click here to place it.",
          middle,
          TextStyle.of(15, Colours.MUTED).centred());
      pixels.text(
          "Drag from the dot beside a node to link it to another.",
          middle.plus(0, 26),
          TextStyle.of(13, Colours.MUTED).centred());
    }
  }
}
