package org.orbitherm.solver.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  @Property(seed = "1", tries = 200)
  void recoversTheVectorThatMadeTheRightHandSide(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 2 + random.nextInt(300);
    int pairs = random.nextInt(size * (1 + random.nextInt(8)));
    boolean hub = random.nextBoolean();
    int[] first =
        random.ints(pairs, 0, size).map(node -> hub && node % 3 == 0 ? 0 : node).toArray();
    int[] second =
        Arrays.stream(first).map(node -> (node + 1 + random.nextInt(size - 1)) % size).toArray();
    double[] forward = random.doubles(pairs, -1, 0).toArray();
    double[] backward = random.doubles(pairs, -1, 0).toArray();
    double[] columnSum = random.doubles(size, 0.01, 1).toArray();
    double[] expected = random.doubles(size).toArray();
    double[] vector = new double[size];
    Arrays.setAll(vector, node -> columnSum[node] * expected[node]);
    for (int k = 0; k < pairs; k++) {
      double exchange = forward[k] * expected[second[k]] - backward[k] * expected[first[k]];
      vector[first[k]] += exchange;
      vector[second[k]] -= exchange;
    }

    SparseLu lu = new SparseLu(size, first, second);
    lu.factor(columnSum, forward, backward, () -> {});
    lu.solve(vector);

    assertThat(vector).containsExactly(expected, within(1e-10));
  }

  @Test
  void keepsATinyLeakBesideAHugeConductance() {
    SparseLu lu = new SparseLu(2, new int[] {0}, new int[] {1});
    lu.factor(new double[] {1e-12, 0}, new double[] {-1e12}, new double[] {-1e12}, () -> {});
    double[] vector = {0, 1e-12};
    lu.solve(vector);
    assertThat(vector).containsExactly(new double[] {1, 1}, within(1e-12));
  }

  @Test
  void orderingBeatsABandedEliminationOfAGridSeveralTimes() {
    int side = 100;
    int[] right = IntStream.range(0, side * side).filter(node -> node % side < side - 1).toArray();
    int[] first =
        IntStream.concat(Arrays.stream(right), IntStream.range(0, side * side - side)).toArray();
    int[] second =
        IntStream.range(0, first.length)
            .map(k -> first[k] + (k < right.length ? 1 : side))
            .toArray();
    assertThat(new SparseLu(side * side, first, second).operations())
        .isLessThan(Math.pow(side, 4) / 5);
  }
}
