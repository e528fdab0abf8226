package org.orbitherm.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orbitherm.model.Names;
import org.orbitherm.model.network.Element;
import org.orbitherm.model.thermal.ThermalModel;

/**
 * Whether some solves and studies can be relied on, and if not, why. The exit status, the result
 * files, the report and the editor all follow from it.
 *
 * @param concerns the gravest first
 */
public record Verdict(List<Concern> concerns) {
  public static final Verdict SAFE = new Verdict(List.of());

  private static final int LIMITS_NAMED = 3;

  /** What can make a result unsafe, the gravest first. */
  public enum Kind {
    /** A solve or a study gave no answer. */
    NO_RESULT,
    /** A case breaks a limit. */
    LIMIT,
    /** A study found a limit broken, or no values that keep all. */
    STUDY_LIMIT,
    /** Runs of a study have no solution, and could hide a broken limit. */
    FAILED_RUNS,
    /** The import left out something that could change a temperature. */
    INCOMPLETE
  }

  /**
   * One reason not to rely on a result.
   *
   * @param element the node, pipe or study that it is about, if there is one
   * @param text names its subject; a clause for {@link Kind#LIMIT}, and otherwise whole sentences
   */
  public record Concern(Kind kind, @Nullable Element element, String text) {
    /** The text for a place that already names the element. */
    public String cause() {
      if (element == null) {
        return text;
      }
      String path = Pattern.quote(Names.path(element));
      return text.replaceFirst("^Study " + path + ": ", "")
          .replaceFirst("^" + path + " (?=is |dries )", "it ");
    }
  }

  public Verdict {
    concerns = concerns.stream().distinct().sorted(Comparator.comparing(Concern::kind)).toList();
  }

  /** A verdict with one concern. */
  public static Verdict of(Kind kind, @Nullable Element element, String text) {
    return new Verdict(List.of(new Concern(kind, element, text)));
  }

  /** What holds for every result of a model. */
  public static Verdict of(ThermalModel model) {
    int omitted = model.getOmissions().size();
    return omitted == 0
        ? SAFE
        : of(
            Kind.INCOMPLETE,
            null,
            "The model is incomplete: its import left out "
                + omitted
                + (omitted == 1 ? " item" : " items")
                + " that could change the temperatures.");
  }

  /** The verdict on one solve. */
  public static Verdict of(Result result) {
    Map<String, Element> subjects = new HashMap<>();
    result.margins().forEach(margin -> subjects.put(margin.name(), result.owner(margin.node())));
    result.pipes().forEach(state -> subjects.put(Names.path(state.pipe()), state.pipe()));

    return new Verdict(
            result.violationsByCase().stream()
                .map(line -> new Concern(Kind.LIMIT, subjectOf(line, subjects), line))
                .toList())
        .and(of(result.model()));
  }

  /** The element with the longest name that a line begins with; a name may hold spaces. */
  private static @Nullable Element subjectOf(String line, Map<String, Element> subjects) {
    for (int end = line.lastIndexOf(' '); end > 0; end = line.lastIndexOf(' ', end - 1)) {
      Element subject = subjects.get(line.substring(0, end));
      if (subject != null) {
        return subject;
      }
    }
    return null;
  }

  /** The verdict on several solves and studies together. */
  public static Verdict all(Stream<Verdict> parts) {
    return new Verdict(parts.flatMap(part -> part.concerns.stream()).toList());
  }

  public Verdict and(Verdict other) {
    return all(Stream.of(this, other));
  }

  public boolean isSafe() {
    return concerns.isEmpty();
  }

  public boolean has(Kind kind) {
    return concerns.stream().anyMatch(concern -> concern.kind == kind);
  }

  /** Whether a limit is broken, or could be in a run that failed. */
  public boolean failsLimits() {
    return has(Kind.LIMIT) || has(Kind.STUDY_LIMIT) || has(Kind.FAILED_RUNS);
  }

  /** The text of each concern of one kind. */
  public List<String> texts(Kind kind) {
    return concerns.stream().filter(concern -> concern.kind == kind).map(Concern::text).toList();
  }

  /** What the reader must not miss, with the limits of all cases in one sentence; none if safe. */
  public List<String> headlines() {
    List<String> lines = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      List<String> texts = texts(kind);
      lines.addAll(kind == Kind.LIMIT && !texts.isEmpty() ? List.of(exceeded(texts)) : texts);
    }
    return lines;
  }

  private static String exceeded(List<String> limits) {
    int more = limits.size() - LIMITS_NAMED;
    return "Limits are exceeded: "
        + String.join("; ", limits.stream().limit(LIMITS_NAMED).toList())
        + (more > 0 ? "; and " + more + " more." : ".");
  }
}
