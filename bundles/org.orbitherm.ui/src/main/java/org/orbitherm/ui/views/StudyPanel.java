package org.orbitherm.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.study.Findings;
import org.orbitherm.diagram.graphics.Colours;
import org.orbitherm.model.Field;
import org.orbitherm.model.Names;
import org.orbitherm.model.study.Study;
import org.orbitherm.report.Block;
import org.orbitherm.report.StudyChapter;
import org.orbitherm.ui.document.Change;
import org.orbitherm.ui.document.Document;
import org.orbitherm.ui.document.Preferences;
import org.orbitherm.ui.document.Studying;
import org.orbitherm.ui.editor.Exports;
import org.orbitherm.ui.widgets.SwtGraphics;
import org.orbitherm.ui.widgets.Widgets;

/** Runs a study of the model, and shows its answer, plots and tables. */
final class StudyPanel implements Panel {
  private static final int TICK_MILLISECONDS = 300;

  private final Combo studies;
  private final Button run;
  private final Button apply;
  private final Button export;
  private final Label verdict;
  private final FindingsPages pages;
  private final Runnable tick = this::showState;
  private @Nullable Document document;
  private @Nullable Study study;

  StudyPanel(Composite parent) {
    Composite bar = Widgets.row(parent, 5, 3);
    studies = new Combo(bar, SWT.READ_ONLY);
    GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(studies);
    run =
        Widgets.button(
            bar,
            "Run",
            () ->
                withStudy(
                    (active, chosen) -> {
                      if (active.studying().isRunning()) {
                        active.studying().cancel();
                      } else {
                        active.studying().run(chosen);
                      }
                    }));
    apply =
        Widgets.button(
            bar, "Apply", () -> withStudy((active, chosen) -> active.studying().apply(chosen)));
    apply.setToolTipText("Give the parameters the sized or fitted values");
    export =
        Widgets.button(
            bar,
            "Export...",
            () ->
                withStudy(
                    (active, chosen) ->
                        active
                            .studying()
                            .findings(chosen)
                            .ifPresent(findings -> Exports.study(active, findings))));
    verdict = Widgets.hint(bar, "");
    pages = new FindingsPages(parent);
    studies.addListener(
        SWT.Selection,
        event -> {
          if (document != null && studies.getSelectionIndex() >= 0) {
            study = document.model().getStudies().get(studies.getSelectionIndex());
            document.select(List.of(study));
            showState();
          }
        });
  }

  private void withStudy(BiConsumer<Document, Study> action) {
    if (document != null && study != null) {
      action.accept(document, study);
    }
  }

  @Override
  public Control focus() {
    return studies;
  }

  @Override
  public void refresh(@Nullable Document active, Change change) {
    document = active;
    List<Study> all = active == null ? List.of() : active.model().getStudies();
    Stream<Study> selected =
        active == null
            ? Stream.empty()
            : active.selection().stream().filter(Study.class::isInstance).map(Study.class::cast);
    study =
        Stream.of(selected, Stream.ofNullable(study), all.stream())
            .flatMap(each -> each)
            .filter(all::contains)
            .findFirst()
            .orElse(null);
    String[] names = all.stream().map(Names::of).toArray(String[]::new);
    if (!Arrays.equals(names, studies.getItems())) {
      studies.setItems(names);
    }
    if (study != null) {
      studies.select(all.indexOf(study));
    }
    showState();
  }

  private void showState() {
    if (studies.isDisposed()) {
      return;
    }
    Studying studying = document == null ? null : document.studying();
    boolean running = studying != null && studying.isRunning();
    Findings findings =
        studying == null || study == null ? null : studying.findings(study).orElse(null);
    boolean current = studying != null && study != null && studying.isCurrent(study);
    run.setText(running ? "Stop" : "Run");
    run.setEnabled(study != null);
    apply.setEnabled(findings != null && current && !findings.values().isEmpty());
    // Apply makes the findings stale, and they are still the record of where the values came from.
    export.setEnabled(findings != null);
    if (studying != null && running) {
      say(studying.progress(), Colours.MUTED);
      studies.getDisplay().timerExec(TICK_MILLISECONDS, tick);
    } else if (findings == null) {
      say(
          study != null
              ? Field.helpOf(study.eClass())
              : document == null
                  ? ""
                  : "The model has no study. Add one with Add, above the diagram.",
          Colours.MUTED);
    } else if (!current) {
      say("Stale: the model has changed since this study ran.", Colours.ERROR);
    } else {
      List<Block.Verdict> lines = new StudyChapter(findings, Preferences.scale()).headlines();
      say(
          lines.stream().map(Block.Verdict::text).collect(Collectors.joining(" ")),
          switch (lines.get(0).tone()) {
            case GOOD -> Colours.HARDWARE;
            case BAD -> Colours.ERROR;
            case PLAIN -> Colours.INK;
          });
    }
    pages.show(findings);
  }

  private void say(String text, int colour) {
    verdict.setForeground(SwtGraphics.colour(colour));
    if (!verdict.getText().equals(Widgets.literal(text))) {
      verdict.setText(Widgets.literal(text));
      verdict.requestLayout();
    }
  }
}
