package org.orbitherm.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.orbitherm.analysis.study.Findings;
import org.orbitherm.analysis.study.Journal;
import org.orbitherm.analysis.study.LocalRunner;
import org.orbitherm.analysis.study.PreparedStudy;
import org.orbitherm.analysis.study.Runner;
import org.orbitherm.model.Names;
import org.orbitherm.model.study.Study;
import org.orbitherm.solver.Monitor;

/** The studies of one document: the one that is running, and what each has found. */
public final class Studying {
  private final Document document;
  private final Map<Study, Found> found = new HashMap<>();
  private @Nullable Job job;
  private volatile String progress = "";

  private record Found(Findings findings, int revision) {}

  Studying(Document document) {
    this.document = document;
  }

  public boolean isRunning() {
    return job != null;
  }

  /** How far the running study is, with the time that is left. */
  public String progress() {
    return progress;
  }

  /** What a study found when it last ran, which may be stale. */
  public Optional<Findings> findings(Study study) {
    return Optional.ofNullable(found.get(study)).map(Found::findings);
  }

  public boolean isCurrent(Study study) {
    Found last = found.get(study);
    return last != null && last.revision == document.revision();
  }

  /** The findings that are up to date, in the order of the model. */
  public List<Findings> current() {
    return document.model().getStudies().stream()
        .filter(this::isCurrent)
        .flatMap(study -> findings(study).stream())
        .toList();
  }

  /**
   * Starts a study. If it was stopped or the editor was killed, and the model is as it was, it goes
   * on from there.
   */
  public void run(Study study) {
    document.finishTyping();
    if (job != null) {
      return;
    }
    Study copy = (Study) Objects.requireNonNull(document.snapshot().copyOf(study));
    int revision = document.revision();
    progress = "Preparing";
    job =
        Background.run(
            "Study " + Names.of(study),
            true,
            monitor -> solve(copy, monitor),
            findings -> {
              found.put(study, new Found(findings, revision));
              finish(null);
            },
            failure ->
                finish(
                    failure instanceof CancellationException
                        ? Notice.info("The study was stopped. Run it again to go on where it was.")
                        : Notice.error(Background.explain(failure))));
    document.fire(Change.STATUS);
  }

  private Findings solve(Study study, Monitor monitor) {
    PreparedStudy prepared = new PreparedStudy(study);
    Path folder =
        Platform.getStateLocation(org.osgi.framework.FrameworkUtil.getBundle(Studying.class))
            .toPath()
            .resolve("studies")
            .resolve(prepared.fingerprint());
    Findings findings;
    try (Journal journal = Journal.open(folder, prepared.fingerprint(), false);
        Runner runner = new LocalRunner()) {
      findings =
          prepared.run(
              runner,
              journal,
              new Monitor() {
                @Override
                public void progress(String activity, double share) {
                  progress = activity;
                  monitor.progress(activity, share);
                }

                @Override
                public boolean isCancelled() {
                  return monitor.isCancelled();
                }
              });
    }
    try {
      Files.delete(folder.resolve(Journal.FILE));
      Files.delete(folder);
    } catch (IOException e) {
      ILog.of(Studying.class).warn("The journal of a finished study cannot be removed", e);
    }
    return findings;
  }

  private void finish(@Nullable Notice notice) {
    job = null;
    document.show(notice);
    document.fire(Change.PROBLEMS);
  }

  public void cancel() {
    if (job != null) {
      job.cancel();
    }
  }

  /** Gives the parameters the sized or fitted values, as one edit. */
  public void apply(Study study) {
    findings(study)
        .ifPresent(
            findings -> {
              if (document.edit(
                  "Apply " + Names.of(study), () -> findings.applyTo(document.model()))) {
                document.show(
                    Notice.info(
                        "Set "
                            + String.join(", ", findings.values().keySet())
                            + ". Undo takes that back."));
              }
            });
  }
}
