package org.orbitherm.analysis.study;

import org.jspecify.annotations.Nullable;
import org.orbitherm.solver.Monitor;

/** Keeps a worker for each thread, so that it need not read and check the model for each run. */
public final class Workers {
  private record Known(String fingerprint, Worker worker) {}

  @SuppressWarnings("ThreadLocalUsage") // The models go when the runner that owns this goes.
  private final ThreadLocal<@Nullable Known> own = new ThreadLocal<>();

  public Outcome solve(Job job, Run run, Monitor monitor) {
    Known known = own.get();
    if (known == null || !known.fingerprint.equals(job.fingerprint())) {
      known = new Known(job.fingerprint(), new Worker(job));
      own.set(known);
    }
    return known.worker.solve(run, monitor);
  }
}
