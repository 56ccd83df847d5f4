package separatrix.internal.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs numbered tasks side by side. Unlike a parallel stream it passes an interruption on to the
 * tasks, waits for them all, and throws the failure with the lowest number, whatever the timing.
 */
public final class Parallel<T> {
  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "separatrix");
            thread.setDaemon(true);
            return thread;
          });

  private final IntFunction<T> task;
  private final AtomicReferenceArray<T> results;
  private final AtomicInteger next = new AtomicInteger();
  private final Semaphore finished = new Semaphore(0);
  private final List<Thread> running = new ArrayList<>();
  private volatile boolean interrupted;
  private @Nullable Throwable failure;
  private int failed = Integer.MAX_VALUE;

  private Parallel(int count, IntFunction<T> task) {
    this.task = task;
    results = new AtomicReferenceArray<>(count);
  }

  /** Returns the number of threads to use unless the user says otherwise. */
  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  /** Returns the results of the tasks 0 … count − 1. After an interruption each is interrupted. */
  public static <T> List<T> map(int count, int threads, IntFunction<T> task) {
    List<T> all = new ArrayList<>(count);
    int workers = Math.min(count, threads);
    IntFunction<T> result = workers <= 1 ? task : new Parallel<>(count, task).run(workers)::get;
    for (int i = 0; i < count; i++) {
      all.add(result.apply(i));
    }
    return all;
  }

  private AtomicReferenceArray<T> run(int workers) {
    for (int w = 0; w < workers; w++) {
      POOL.execute(this::work);
    }
    try {
      finished.acquire(workers);
    } catch (InterruptedException e) {
      synchronized (this) {
        interrupted = true;
        running.forEach(Thread::interrupt);
      }
      finished.acquireUninterruptibly(workers);
      Thread.currentThread().interrupt();
    }
    if (failure != null) {
      if (failure instanceof Error error) {
        throw error;
      }
      // The failure now carries the interruption, if there was one.
      Thread.interrupted();
      throw (RuntimeException) failure;
    }
    return results;
  }

  private void work() {
    Thread self = Thread.currentThread();
    synchronized (this) {
      running.add(self);
    }
    for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
      try {
        if (interrupted) {
          self.interrupt();
        }
        results.set(i, task.apply(i));
      } catch (RuntimeException | Error e) {
        fail(i, e);
      }
    }
    synchronized (this) {
      running.remove(self);
    }
    finished.release();
  }

  private synchronized void fail(int index, Throwable cause) {
    next.set(results.length());
    if (index < failed) {
      failed = index;
      failure = cause;
    }
  }
}
