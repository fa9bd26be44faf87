package org.pincer.run;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.pincer.api.BoundResult;
import org.pincer.api.Budget;
import org.pincer.api.Problem;
import org.pincer.api.Registry;
import org.pincer.api.Result;
import org.pincer.support.Progress;

/** Makes runs on threads of this process, and stores each as it ends. */
public final class LocalExecutor {
    private static final Duration WARM_UP = Duration.ofMillis(500);
    private static final long STACK_BYTES = 1L << 30;

    private final Registry registry;
    private final Instances instances;
    private final ResultStore store;
    private final int jobs;
    private final Set<String> warm = ConcurrentHashMap.newKeySet();

    public LocalExecutor(Registry registry, Instances instances, ResultStore store, int jobs) {
        this.registry = registry;
        this.instances = instances;
        this.store = store;
        this.jobs = jobs;
    }

    /** Runs are taken from the back, because experiments list their longest ones last. */
    public void execute(List<Run> runs, Progress progress) throws InterruptedException {
        ExecutorService threads = Executors.newFixedThreadPool(jobs, LocalExecutor::newThread);
        try {
            CompletionService<Run> finished = new ExecutorCompletionService<>(threads);
            for (int i = runs.size() - 1; i >= 0; i--) {
                Run run = runs.get(i);
                Future<Run> unused = finished.submit(() -> measureAndStore(run), run);
            }
            for (int i = 0; i < runs.size(); i++) {
                finished.take().get();
                progress.step();
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
        } finally {
            threads.shutdownNow();
        }
    }

    private static Thread newThread(Runnable work) {
        Thread thread = new Thread(null, work, "run", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    private void measureAndStore(Run run) {
        store.add(
                run,
                instances.hash(run.instance()),
                measure(registry.problem(run.instance().problem()), run));
    }

    /**
     * So that loading and compiling are not what gets measured, a method is rehearsed once on each thread, and a short
     * run is timed again. A bound may have spent half a second on loading its LP engine.
     */
    private <I> Outcome measure(Problem<I> problem, Run run) {
        I instance = instances.load(problem, run.instance());
        if (warm.add(
                Thread.currentThread().getId() + problem.name() + run.method().split(":", 2)[0])) {
            time(problem, instance, run, run.budget().withTimeLimit(WARM_UP));
        }
        Outcome first = time(problem, instance, run, run.budget());
        return first.seconds() < (run.kind() == Run.Kind.BOUND ? 0.8 : 0.25)
                ? time(problem, instance, run, run.budget())
                : first;
    }

    private <I> Outcome time(Problem<I> problem, I instance, Run run, Budget budget) {
        if (run.kind() == Run.Kind.BOUND) {
            Timed<BoundResult> bound = Timed.run(registry.bound(problem, run.method()), instance, budget);
            return Outcome.of(problem.sense(), bound.result(), bound.seconds());
        }
        Timed<Result> search = Timed.run(registry.solver(problem, run.method()), instance, budget);
        return Outcome.of(search.result(), search.seconds());
    }
}
