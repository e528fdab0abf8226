package org.orbitherm.physics.calc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.orbitherm.physics.Numerics;

/**
 * A design calculation with its inputs, outputs and source.
 *
 * @param name as typed on the command line
 * @param insertion the element that it can put into a model, if there is one
 */
public record Calculator(
    String name,
    String summary,
    String source,
    List<Input> inputs,
    List<Output> outputs,
    Function<Arguments, double[]> formula,
    Optional<Insertion> insertion) {
  /**
   * An element of a model. Its fields take the inputs and outputs of the same name.
   *
   * @param kind the name of its class
   * @param fields other fields, as field=text; a name in braces stands for an input or output
   */
  public record Insertion(String kind, List<String> fields) {}

  /**
   * One result.
   *
   * @param unit SI; "1" for a pure number
   */
  public record Output(String name, String unit, String help) {}

  /** Starts a declaration. */
  public static Builder named(String name, String summary, String source) {
    return new Builder(name, summary, source);
  }

  /**
   * The outputs by name, in SI.
   *
   * @param given a Double in SI or a chosen word for every input
   * @throws IllegalArgumentException with a message for the user, where the method has no answer
   */
  public Map<String, Double> run(Map<String, Object> given) {
    double[] values = formula.apply(new Arguments(given));
    Map<String, Double> results = new LinkedHashMap<>();
    for (int k = 0; k < outputs.size(); k++) {
      Numerics.require(
          Double.isFinite(values[k]), "these inputs give no finite " + outputs.get(k).name);
      results.put(outputs.get(k).name, values[k]);
    }
    return results;
  }

  /** Collects a declaration. */
  public static final class Builder {
    private final String name;
    private final String summary;
    private final String source;
    private final List<Input> inputs = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();

    private Optional<Insertion> insertion = Optional.empty();

    private Builder(String name, String summary, String source) {
      this.name = name;
      this.summary = summary;
      this.source = source;
    }

    public Builder in(Input... more) {
      inputs.addAll(List.of(more));
      return this;
    }

    public Builder out(String output, String unit, String help) {
      outputs.add(new Output(output, unit, help));
      return this;
    }

    public Builder inserts(String kind, String... fields) {
      insertion = Optional.of(new Insertion(kind, List.of(fields)));
      return this;
    }

    /** Finishes with the function that gives the outputs in their order. */
    public Calculator by(Function<Arguments, double[]> formula) {
      return new Calculator(
          name, summary, source, List.copyOf(inputs), List.copyOf(outputs), formula, insertion);
    }
  }
}
