package org.pincer.lp;

import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.BitSet;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.pincer.api.Budget;
import org.pincer.api.InputException;

/** A {@link LinearProgram} with 0-1 columns, handed whole to SCIP on one thread. */
public final class Scip {
    /** SCIP compares to within one part in a million, so past this it cannot tell neighbouring values apart. */
    private static final long LARGEST_COST = 100_000;

    private static final long LARGEST_TOTAL = 100_000_000;

    /**
     * What SCIP says.
     *
     * @param bound {@link Long#MAX_VALUE} if it found the program infeasible, and {@link Long#MIN_VALUE} if it has none
     */
    public record Answer(long bound, Optional<BitSet> solution, long nodes) {}

    private Scip() {}

    public static Answer solve(LinearProgram program, long mostNodes, Budget budget) {
        LongSummaryStatistics costs = IntStream.range(0, program.columns())
                .mapToLong(j -> Math.abs(program.cost(j)))
                .summaryStatistics();
        if (costs.getMax() > LARGEST_COST || costs.getSum() > LARGEST_TOTAL) {
            throw new InputException("SCIP's tolerances are too coarse for costs past " + LARGEST_COST + " each or "
                    + LARGEST_TOTAL + " in all; method auto is exact");
        }
        if (budget.isSpent()) {
            return new Answer(Long.MIN_VALUE, Optional.empty(), 0);
        }
        OrTools.require("SCIP");
        MPModelProto.Builder model = Glop.model(program, 1);
        model.getVariableBuilderList().forEach(variable -> variable.setIsInteger(true));
        MPSolver solver = MPSolver.createSolver("SCIP");
        try {
            solver.loadModelFromProto(model.build());
            solver.setSolverSpecificParametersAsString("misc/catchctrlc = FALSE\nlimits/totalnodes = " + mostNodes);
            budget.timeLeft().ifPresent(left -> solver.setTimeLimit(left.toMillis() + 1));
            return answer(solver, solveUntilSpent(solver, budget));
        } finally {
            solver.delete();
        }
    }

    private static MPSolver.ResultStatus solveUntilSpent(MPSolver solver, Budget budget) {
        MPSolverParameters exact = new MPSolverParameters();
        exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        CompletableFuture<MPSolver.ResultStatus> status =
                CompletableFuture.supplyAsync(() -> solver.solve(exact), work -> new Thread(work, "scip").start());
        while (status.copy().completeOnTimeout(null, 100, TimeUnit.MILLISECONDS).join() == null) {
            if (budget.isSpent()) {
                solver.interruptSolve();
            }
        }
        return status.join();
    }

    private static Answer answer(MPSolver solver, MPSolver.ResultStatus status) {
        if (status != MPSolver.ResultStatus.OPTIMAL && status != MPSolver.ResultStatus.FEASIBLE) {
            return new Answer(
                    status == MPSolver.ResultStatus.INFEASIBLE ? Long.MAX_VALUE : Long.MIN_VALUE, Optional.empty(), 0);
        }
        BitSet ones = new BitSet();
        for (MPVariable variable : solver.variables()) {
            ones.set(variable.index(), variable.solutionValue() > 0.5);
        }
        long bound = status == MPSolver.ResultStatus.OPTIMAL
                ? Math.round(solver.objective().value())
                : (long) Math.ceil(solver.objective().bestBound() - 0.1);
        return new Answer(bound, Optional.of(ones), solver.nodes());
    }
}
