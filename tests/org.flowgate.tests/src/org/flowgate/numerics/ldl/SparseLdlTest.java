package org.flowgate.numerics.ldl;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.Test;

class SparseLdlTest {
  private record Entry(int row, int column, double value) {}

  private final List<Entry> entries = new ArrayList<>();

  private SparseLdl analyse(int[] groups) {
    return new SparseLdl(
        entries.stream().mapToInt(Entry::row).toArray(),
        entries.stream().mapToInt(Entry::column).toArray(),
        groups);
  }

  private double[] values() {
    return entries.stream().mapToDouble(Entry::value).toArray();
  }

  @Test
  void zeroDiagonalNeedsAPairPivot() {
    entries.add(new Entry(0, 1, 2));
    SparseLdl ldl = analyse(new int[] {0, 1});
    assertEquals(new Inertia(1, 1, 0), ldl.factorize(values()));
    double[] x = {4, 6};
    ldl.solve(x);
    assertArrayEquals(new double[] {3, 2}, x, 1e-15);
  }

  @Test
  void dependentRowsShowAsAZeroEigenvalue() {
    entries.addAll(List.of(new Entry(0, 0, 1), new Entry(1, 0, 1), new Entry(2, 0, 1)));
    assertEquals(new Inertia(1, 1, 1), analyse(new int[] {0, 1, 2}).factorize(values()));
  }

  @Test
  void numbersThatAreNotFiniteEndTheFactorisation() {
    entries.addAll(List.of(new Entry(0, 0, Double.NaN), new Entry(1, 0, 1), new Entry(1, 1, 0)));
    assertTrue(analyse(new int[] {0, 1}).factorize(values()).zero() > 0);
  }

  @Test
  void emptyMatrixHasNoEigenvalues() {
    assertEquals(new Inertia(0, 0, 0), analyse(new int[0]).factorize(values()));
  }

  @Test
  void randomSaddlePointsAgreeWithDenseAlgebra() {
    Random random = new Random(7);
    for (int round = 0; round < 150; round++) {
      int n = 2 + random.nextInt(30);
      int size = n + random.nextInt(n);
      fillSaddlePoint(random, n, size);
      DMatrixRMaj dense = new DMatrixRMaj(size, size);
      for (Entry entry : entries) {
        double sum = dense.get(entry.row(), entry.column()) + entry.value();
        dense.set(entry.row(), entry.column(), sum);
        dense.set(entry.column(), entry.row(), sum);
      }
      SparseLdl ldl = analyse(random.ints(size, 0, 1 + random.nextInt(3 * size)).toArray());
      for (int k = 0; k < round % 4; k++) {
        ldl.tightenPivoting();
      }
      int negative = negativeEigenvalues(dense);
      assertEquals(new Inertia(size - negative, negative, 0), ldl.factorize(values()));
      double[] expected = random.doubles(size).toArray();
      double[] b = CommonOps_DDRM.mult(dense, new DMatrixRMaj(expected), null).data;
      double[] x = new double[size];
      assertTrue(ldl.solve(b, x, 1e-15) < 1e-13);
      assertArrayEquals(expected, x, 1e-7);
    }
  }

  private static int negativeEigenvalues(DMatrixRMaj matrix) {
    var eigen = DecompositionFactory_DDRM.eig(false, true);
    eigen.decompose(matrix.copy());
    int count = 0;
    for (int i = 0; i < matrix.numRows; i++) {
      count += eigen.getEigenvalue(i).real < 0 ? 1 : 0;
    }
    return count;
  }

  private void fillSaddlePoint(Random random, int n, int size) {
    entries.clear();
    for (int i = 0; i < size; i++) {
      entries.add(new Entry(i, i % n, random.nextGaussian()));
      entries.add(new Entry(i, random.nextInt(n), random.nextGaussian()));
      entries.add(new Entry(random.nextInt(n), i, random.nextGaussian()));
    }
  }
}
