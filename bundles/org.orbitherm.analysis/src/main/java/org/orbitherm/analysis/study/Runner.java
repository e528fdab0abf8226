package org.orbitherm.analysis.study;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.orbitherm.solver.Monitor;

/** Somewhere to solve runs. */
public interface Runner extends AutoCloseable {
  /**
   * Solves runs in any order, and returns when all have ended.
   *
   * @param finished hears of each run once, as soon as it ends, on any thread
   * @param monitor is asked now and then, on the calling thread
   */
  void run(Job job, List<Run> runs, Consumer<Outcome> finished, Monitor monitor);

  @Override
  void close();

  /** Waits for a task while asking the monitor, and passes its failure on as it is. */
  static void await(Future<?> task, Monitor monitor) {
    while (true) {
      monitor.checkpoint();
      try {
        task.get(100, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        // Still running, so ask the monitor again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the study was interrupted");
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e);
      }
    }
  }
}
