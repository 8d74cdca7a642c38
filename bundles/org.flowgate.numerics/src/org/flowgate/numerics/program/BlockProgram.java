package org.flowgate.numerics.program;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Programs side by side, joined by further variables and by coupling rows. The objective is the sum
 * of all costs. Variables are numbered in the order in which they, or their blocks, are added.
 */
public final class BlockProgram {
  /**
   * One of the programs.
   *
   * @param first the number of its first variable
   * @param start a guess of the multipliers of its first rows
   */
  record Block(Program program, int first, double[] start) {
    int end() {
      return first + program.size();
    }
  }

  /** Its tie cost decides between optima. */
  record Variable(double lower, double upper, double cost, double curvature, double tieCost) {}

  /** The sum has no constant. The penalty is that of {@link Rows#penalty}. */
  record Coupling(LinearSum sum, double lower, double upper, double penalty) {}

  final List<Block> blocks = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();
  final List<Coupling> couplings = new ArrayList<>();
  final BitSet integers = new BitSet();
  final List<Integer> blockOfInteger = new ArrayList<>();
  final NavigableMap<Integer, Double> expected = new TreeMap<>();

  /** The variables that stand in a coupling row, or in no block. */
  final BitSet coupled = new BitSet();

  double constant;

  /**
   * Adds a program, and returns the number of its first variable. If its first tie-breaker is
   * linear, that one is applied over all blocks together.
   *
   * @param start as for {@link ProgramSolver#solve(Program, double[])}
   */
  public int addBlock(Program program, double[] start) {
    int first = variables.size();
    blocks.add(new Block(program, first, start.clone()));
    Objective cost = program.objective();
    Objective tie =
        program.tieBreakers().isEmpty()
            ? Objective.linear(new double[program.size()])
            : program.tieBreakers().get(0);
    for (int j = 0; j < program.size(); j++) {
      variables.add(
          new Variable(
              program.lower(j), program.upper(j), cost.cost(j), cost.curvature(j), tie.cost(j)));
    }
    return first;
  }

  /**
   * Adds a variable, and returns its number. Of equal optima, one with the least tie cost is taken.
   */
  public int addVariable(double lower, double upper, double cost, double tieCost) {
    coupled.set(variables.size());
    variables.add(new Variable(lower, upper, cost, 0, tieCost));
    return variables.size() - 1;
  }

  /**
   * Adds a variable that is 0 or 1, and returns its number.
   *
   * @param block the number of the block that it belongs to; neighbouring blocks are searched
   *     together
   */
  public int addBinary(double cost, int block) {
    integers.set(variables.size());
    blockOfInteger.add(block);
    return addVariable(0, 1, cost, 0);
  }

  /**
   * Says that a variable of a block will be near a value once the couplings hold. It only saves
   * time.
   */
  public void expect(int variable, double value) {
    expected.put(variable, value);
  }

  /** Adds to the objective, which matters only for the size of a relative gap. */
  public void addConstant(double cost) {
    constant += cost;
  }

  /** Keeps a sum between two bounds, and returns the number of that row. */
  public int require(double lower, LinearSum sum, double upper) {
    return require(lower, sum, upper, Double.POSITIVE_INFINITY);
  }

  /** The same, but the row may be broken at a cost per unit. */
  public int require(double lower, LinearSum sum, double upper, double penalty) {
    LinearSum merged = sum.merged();
    double shift = merged.constant();
    for (int term = 0; term < merged.size(); term++) {
      coupled.set(merged.variable(term));
    }
    couplings.add(new Coupling(merged.plus(-shift), lower - shift, upper - shift, penalty));
    return couplings.size() - 1;
  }

  int size() {
    return variables.size();
  }

  boolean isLinear() {
    return variables.stream().allMatch(variable -> variable.curvature() == 0);
  }
}
