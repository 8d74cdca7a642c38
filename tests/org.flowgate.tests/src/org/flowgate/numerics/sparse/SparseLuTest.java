package org.flowgate.numerics.sparse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  @Test
  void builderSumsRepeatsAndKeepsZeros() {
    SparseBuilder builder = new SparseBuilder(3, 3);
    builder.add(2, 2, 1);
    builder.add(1, 0, 0);
    builder.add(2, 2, 4);
    builder.add(0, 0, 7);
    DMatrixSparseCSC matrix = builder.build();
    assertArrayEquals(new int[] {0, 2, 2, 3}, matrix.col_idx);
    assertArrayEquals(new int[] {0, 1, 2}, matrix.nz_rows);
    assertArrayEquals(new double[] {7, 0, 5}, matrix.nz_values);
    assertArrayEquals(new int[] {2, 1, 2, 0}, builder.slots());
  }

  @Test
  void solvesRandomMatricesThatNeedPivoting() throws SingularMatrixException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      DMatrixSparseCSC matrix = randomMatrix(1 + random.nextInt(80), random);
      SparseLu factors = SparseLu.factor(matrix);
      assertSolves(matrix, factors, random);
      for (int at = 0; at < matrix.nz_length; at++) {
        matrix.nz_values[at] *= 0.5 + random.nextDouble();
      }
      factors.refactor(matrix);
      assertSolves(matrix, factors, random);
    }
  }

  @Test
  void refactoringReplacesAVanishedPivotAndLeavesCopiesAlone() throws SingularMatrixException {
    SparseLu factors = SparseLu.factor(twoByTwo(2, 1, 1, 2));
    SparseLu copy = factors.copy();
    factors.refactor(twoByTwo(0, 1, 2, 0));
    assertArrayEquals(new double[] {2, 5}, solved(factors, 5, 4), 1e-15);
    assertArrayEquals(new double[] {2, 1}, solved(copy, 5, 4), 1e-15);
  }

  @Test
  void refactorsAMatrixOfTwoByTwoBlocks() throws SingularMatrixException {
    Random random = new Random(1);
    int[] order = IntStream.range(0, 72).toArray();
    SparseLu factors = SparseLu.factor(inBlocks(lattice(6, 1), random), order);
    for (int round = 0; round < 3; round++) {
      DMatrixSparseCSC matrix = inBlocks(lattice(6, 1), random);
      factors = factors.copy();
      factors.refactor(matrix);
      assertSolves(matrix, factors, random);
    }
  }

  @Test
  void findsTheSignOfTheDeterminant() throws SingularMatrixException {
    assertEquals(1, SparseLu.factor(twoByTwo(2, 1, 1, 2)).determinantSign());
    assertEquals(-1, SparseLu.factor(twoByTwo(1, 2, 2, 1)).determinantSign());
    assertEquals(-1, SparseLu.factor(twoByTwo(0, 1, 2, 0)).determinantSign());
    assertEquals(1, SparseLu.factor(twoByTwo(0, -1, 2, 0)).determinantSign());
  }

  @Test
  void signalsSingularMatricesAndRecovers() throws SingularMatrixException {
    assertThrows(SingularMatrixException.class, () -> SparseLu.factor(lattice(12, 0)));
    assertThrows(
        SingularMatrixException.class, () -> SparseLu.factor(twoByTwo(1, Double.NaN, 0, 1)));
    SparseLu factors = SparseLu.factor(twoByTwo(2, 1, 1, 2));
    assertEquals(
        1,
        assertThrows(SingularMatrixException.class, () -> factors.refactor(twoByTwo(1, 0, 1, 0)))
            .column());
    assertThrows(IllegalStateException.class, () -> solved(factors, 1, 1));
    factors.refactor(twoByTwo(2, 1, 1, 2));
    assertArrayEquals(new double[] {2, 1}, solved(factors, 5, 4), 1e-15);
  }

  @Test
  void refusesAnotherPattern() throws SingularMatrixException {
    SparseLu factors = SparseLu.factor(lattice(2, 1));
    assertThrows(IllegalArgumentException.class, () -> factors.refactor(lattice(3, 1)));
  }

  @Test
  void factorsAnEmptyMatrix() throws SingularMatrixException {
    assertEquals(0, SparseLu.factor(new SparseBuilder(0, 0).build()).entryCount());
  }

  @Test
  void ordersATreeWithADenseHubWithoutFill() throws SingularMatrixException {
    Random random = new Random(2);
    int size = 2000;
    SparseBuilder builder = new SparseBuilder(size, size);
    builder.add(0, 0, 1);
    for (int node = 1; node < size; node++) {
      connect(builder, node, random.nextInt(node));
      connect(builder, node, 0);
    }
    DMatrixSparseCSC tree = builder.build();
    assertEquals(tree.nz_length, SparseLu.factor(tree).entryCount());
  }

  @Test
  void ordersALatticeFarBetterThanItsBand() throws SingularMatrixException {
    DMatrixSparseCSC matrix = lattice(60, 1);
    int banded = SparseLu.factor(matrix, IntStream.range(0, 3600).toArray()).entryCount();
    SparseLu factors = SparseLu.factor(matrix);
    assertTrue(factors.entryCount() < 0.3 * banded, factors.entryCount() + " of " + banded);
    IntStream.range(0, 8).parallel().forEach(i -> assertSolves(matrix, factors, new Random(i)));
  }

  private static double[] solved(SparseLu factors, double... vector) {
    factors.solve(vector);
    return vector;
  }

  private static void assertSolves(DMatrixSparseCSC matrix, SparseLu factors, Random random) {
    double[] wanted = random.doubles(matrix.numCols, -1, 1).toArray();
    double[] x = solved(factors, wanted.clone());
    double[] y = wanted.clone();
    factors.solveTransposed(y);
    double[] product = new double[wanted.length];
    double[] transposedProduct = new double[wanted.length];
    for (int column = 0; column < matrix.numCols; column++) {
      for (int at = matrix.col_idx[column]; at < matrix.col_idx[column + 1]; at++) {
        product[matrix.nz_rows[at]] += matrix.nz_values[at] * x[column];
        transposedProduct[column] += matrix.nz_values[at] * y[matrix.nz_rows[at]];
      }
    }
    double tolerance = 1e-9 * Arrays.stream(x).map(Math::abs).max().orElseThrow();
    assertArrayEquals(wanted, product, tolerance);
    assertArrayEquals(wanted, transposedProduct, tolerance);
  }

  /** Large entries along a random permutation, and small ones scattered about. */
  private static DMatrixSparseCSC randomMatrix(int size, Random random) {
    List<Integer> rows = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(rows, random);
    SparseBuilder builder = new SparseBuilder(size, size);
    for (int column = 0; column < size; column++) {
      builder.add(rows.get(column), column, random.nextBoolean() ? 3 : -3);
      for (int extra = random.nextInt(4); extra > 0; extra--) {
        builder.add(random.nextInt(size), column, random.nextDouble() - 0.5);
      }
    }
    return builder.build();
  }

  /** Turns each entry into a full block that is near that entry times the identity. */
  private static DMatrixSparseCSC inBlocks(DMatrixSparseCSC matrix, Random random) {
    SparseBuilder builder = new SparseBuilder(2 * matrix.numRows, 2 * matrix.numCols);
    for (int column = 0; column < 2 * matrix.numCols; column++) {
      for (int at = matrix.col_idx[column / 2]; at < matrix.col_idx[column / 2 + 1]; at++) {
        for (int half = 0; half < 2; half++) {
          double value = half == column % 2 ? matrix.nz_values[at] : 0;
          builder.add(2 * matrix.nz_rows[at] + half, column, value + random.nextDouble(0.1));
        }
      }
    }
    return builder.build();
  }

  private static DMatrixSparseCSC twoByTwo(double... byRow) {
    SparseBuilder builder = new SparseBuilder(2, 2);
    for (int at = 0; at < 4; at++) {
      builder.add(at / 2, at % 2, byRow[at]);
    }
    return builder.build();
  }

  private static DMatrixSparseCSC lattice(int side, double grounding) {
    SparseBuilder builder = new SparseBuilder(side * side, side * side);
    builder.add(0, 0, grounding);
    for (int node = 1; node < side * side; node++) {
      if (node % side > 0) {
        connect(builder, node, node - 1);
      }
      if (node >= side) {
        connect(builder, node, node - side);
      }
    }
    return builder.build();
  }

  private static void connect(SparseBuilder builder, int from, int to) {
    builder.add(from, from, 1);
    builder.add(to, to, 1);
    builder.add(from, to, -1);
    builder.add(to, from, -1);
  }
}
