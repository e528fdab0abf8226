package org.orbitherm.diagram.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.jspecify.annotations.Nullable;
import org.orbitherm.diagram.Tie;
import org.orbitherm.model.Field;
import org.orbitherm.model.expression.Evaluator;
import org.orbitherm.model.hardware.TwoPhasePipe;
import org.orbitherm.model.hardware.WallContact;
import org.orbitherm.model.network.NetworkPackage;
import org.orbitherm.model.network.Node;
import org.orbitherm.model.network.NodeKind;
import org.orbitherm.model.network.Parameter;
import org.orbitherm.model.network.Submodel;
import org.orbitherm.model.units.Numbers;
import org.orbitherm.model.units.TemperatureScale;
import org.orbitherm.physics.calc.Calculator;
import org.orbitherm.physics.calc.Input;

/** Puts what a calculator has worked out into a model. */
public final class Insertions {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

  private final Submodel owner;
  private final Map<String, String> texts = new LinkedHashMap<>();

  private Insertions(Submodel owner) {
    this.owner = owner;
  }

  /** What a calculator would insert, in words. */
  public static String describe(Calculator calculator) {
    return calculator
        .insertion()
        .map(insertion -> Field.labelOf(kind(insertion)).toLowerCase(Locale.ROOT))
        .orElse("results as parameters");
  }

  /**
   * Inserts the calculator's element, or else its results as parameters.
   *
   * @param nodes where the element is attached; for any that it lacks, a boundary is made at the
   *     calculator's temperature
   */
  public static List<EObject> insert(
      Calculator calculator,
      Map<String, String> typed,
      Map<String, Double> results,
      Submodel owner,
      List<Node> nodes) {
    Insertions inserting = new Insertions(owner);
    for (Input input : calculator.inputs()) {
      String text = typed.getOrDefault(input.name(), "").strip();
      text = text.isEmpty() ? input.example() : text;
      // A bare number is in SI, and a field would read a bare angle in degrees.
      String unit = input.unit().equals("deg") ? "rad" : input.unit();
      inserting.texts.put(
          input.name(),
          Numbers.parse(text).isPresent()
              ? withUnit(text, unit)
              : input.choices().isEmpty() ? text : text.replace("-", ""));
    }
    calculator
        .outputs()
        .forEach(
            output ->
                inserting.texts.put(
                    output.name(),
                    withUnit(
                        Numbers.rounded(Objects.requireNonNull(results.get(output.name())), 6),
                        output.unit())));
    return calculator
        .insertion()
        .map(insertion -> List.of(inserting.element(insertion, new ArrayDeque<>(nodes))))
        .orElseGet(() -> calculator.outputs().stream().map(inserting::parameter).toList());
  }

  private static String withUnit(String number, String unit) {
    return unit.equals("1") ? number : number + " " + unit.replaceFirst("^1/", "/");
  }

  private static EClass kind(Calculator.Insertion insertion) {
    return Tool.all().stream()
        .map(Tool::type)
        .filter(type -> type.getName().equals(insertion.kind()))
        .findAny()
        .orElseThrow();
  }

  private EObject parameter(Calculator.Output output) {
    Parameter parameter = (Parameter) Edits.add(Tool.of(NetworkPackage.Literals.PARAMETER), owner);
    parameter.setName(Edits.freeName(parameter, output.name()));
    parameter.setDescription(output.help());
    parameter.setValue(texts.get(output.name()));
    return parameter;
  }

  private EObject element(Calculator.Insertion insertion, Deque<Node> nodes) {
    EObject made = Edits.add(Tool.of(kind(insertion)), owner);
    Map<String, String> fields = new LinkedHashMap<>(texts);
    for (String field : insertion.fields()) {
      String[] parts = field.split("=", 2);
      boolean alone = PLACEHOLDER.matcher(parts[1]).matches();
      fields.put(
          parts[0],
          PLACEHOLDER
              .matcher(parts[1])
              .replaceAll(
                  name ->
                      Matcher.quoteReplacement(
                          (alone ? "%s" : "(%s)").formatted(texts.get(name.group(1))))));
    }
    Field.of(made.eClass()).stream()
        .filter(
            field ->
                field.feature() instanceof EAttribute
                    && fields.containsKey(field.feature().getName()))
        .forEach(
            field ->
                Edits.set(
                    made,
                    field,
                    Objects.requireNonNull(fields.get(field.feature().getName())),
                    TemperatureScale.KELVIN));
    for (EReference end : Tie.references(made.eClass())) {
      String temperature = fields.get(end.getName());
      if (end.isRequired() && !nodes.isEmpty()) {
        made.eSet(end, nodes.pop());
      } else if (end.getName().equals("outlet")) {
        made.eSet(end, node(NodeKind.ARITHMETIC, end, fields.get("temperature")));
      } else if (end.isRequired()
          || (temperature != null && Evaluator.read(temperature, "K", true) > 0)) {
        made.eSet(
            end,
            node(
                NodeKind.BOUNDARY,
                end,
                temperature != null ? temperature : fields.get("temperature")));
      }
    }
    if (made instanceof TwoPhasePipe pipe) {
      nodes.forEach(node -> Connections.attach(pipe, node));
      // The lengths are those of the first and the last contact.
      for (int k = 0; k < pipe.getContacts().size(); k++) {
        WallContact contact = pipe.getContacts().get(k);
        contact.setLength(
            texts.getOrDefault(k == 0 ? "evaporator" : "condenser", contact.getLength()));
      }
    }
    return made;
  }

  private Node node(NodeKind kind, EReference end, @Nullable String temperature) {
    Node node = (Node) Edits.add(new Tool(NetworkPackage.Literals.NODE, kind), owner);
    node.setName(
        Edits.freeName(
            node,
            Map.of("from", "wall", "to", "surroundings", "node", "receiver")
                .getOrDefault(end.getName(), end.getName())));
    if (temperature != null) {
      node.setTemperature(temperature);
    }
    return node;
  }
}
