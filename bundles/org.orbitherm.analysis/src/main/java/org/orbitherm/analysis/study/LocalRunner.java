package org.orbitherm.analysis.study;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.orbitherm.solver.Monitor;

/** Solves runs on threads of this process. */
public final class LocalRunner implements Runner {
  private final int threads;
  private final ExecutorService pool;
  private final Workers workers = new Workers();

  /** One thread for each core. */
  public LocalRunner() {
    this(Runtime.getRuntime().availableProcessors());
  }

  public LocalRunner(int threads) {
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads);
  }

  @Override
  public void run(Job job, List<Run> runs, Consumer<Outcome> finished, Monitor monitor) {
    Queue<Run> waiting = new ConcurrentLinkedQueue<>(runs);
    AtomicBoolean stopped = new AtomicBoolean();
    Monitor stopping =
        new Monitor() {
          @Override
          public boolean isCancelled() {
            return stopped.get();
          }
        };
    Runnable drain =
        () -> {
          for (Run run = waiting.poll(); run != null && !stopped.get(); run = waiting.poll()) {
            finished.accept(workers.solve(job, run, stopping));
          }
        };
    List<Future<?>> tasks =
        Stream.<Future<?>>generate(() -> pool.submit(drain))
            .limit(Math.min(threads, runs.size()))
            .toList();
    try {
      tasks.forEach(task -> Runner.await(task, monitor));
    } finally {
      stopped.set(true);
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
