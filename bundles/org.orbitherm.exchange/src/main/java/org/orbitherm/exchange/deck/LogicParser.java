package org.orbitherm.exchange.deck;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads lines of logic into statements. */
public final class LogicParser {
  private static final int DEEPEST = 100;
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?:WRITE|FORMAT|OPEN|CLOSE|FLUSH|REWIND)\\(.*|PRINT[*'\"0-9].*|CONTINUE|(?:CALL)?GENMOR|(?:IMPLICIT|EXTERNAL|USE|SAVE)[\\w,:]*|FSTART|FSTOP");
  private static final Pattern DECLARATION =
      Pattern.compile(
          "(INTEGER|REAL|DOUBLEPRECISION|LOGICAL|CHARACTER|DIMENSION)(?:\\*[0-9]+|\\*?\\([\\w=*]+\\))?((?:,SAVE|,PARAMETER|,INTENT\\(\\w+\\)){0,3}::)?([A-Z].*)");
  private static final Pattern CONSTANTS = Pattern.compile("PARAMETER\\((.*)\\)");
  private static final Pattern LOOP = Pattern.compile("DO([0-9]*),?([A-Z]\\w*)=(.*)");
  private static final Pattern ROUTINE =
      Pattern.compile(
          "(?i)\\s*(?:RECURSIVE\\s+)?(?:SUBROUTINE|(?:[A-Z*0-9]+\\s+){0,2}FUNCTION)\\s+(\\w+)\\s*(?:\\(([^)]*)\\))?.*");

  private final Deque<Line> lines;
  private int depth;

  /** A subroutine, with the names of its arguments. */
  public record Routine(List<String> parameters, List<Line> lines) {}

  private LogicParser(List<Line> lines) {
    this.lines = new ArrayDeque<>(lines);
  }

  public static List<Statement> parse(List<Line> lines) {
    return new LogicParser(lines).until(line -> false);
  }

  /** Splits a block of subroutines. Each is parsed only when it is called. */
  public static Map<String, Routine> routines(List<Line> lines) {
    Map<String, Routine> routines = new HashMap<>();
    List<Line> body = new ArrayList<>();
    for (Line line : lines) {
      Matcher head = ROUTINE.matcher(line.text());
      if (head.matches()) {
        body = new ArrayList<>();
        List<String> parameters =
            Stream.ofNullable(head.group(2))
                .flatMap(all -> Fortran.split(',', Fortran.upper(Fortran.squeezed(all))).stream())
                .filter(name -> !name.isEmpty())
                .toList();
        routines.put(Fortran.upper(head.group(1)), new Routine(parameters, body));
      } else {
        body.add(line);
      }
    }
    return routines;
  }

  /** The statement in upper case, without blanks and without its label. */
  private static String plain(Line line) {
    return Fortran.upper(Fortran.squeezed(line.text()))
        .replaceFirst("^[0-9]+", "")
        .replaceFirst(";$", "");
  }

  private List<Statement> until(Predicate<Line> end) {
    List<Statement> statements = new ArrayList<>();
    while (!lines.isEmpty() && !end.test(lines.element())) {
      Line line = lines.remove();
      if (++depth > DEEPEST) {
        throw line.fault("the logic is nested more than " + DEEPEST + " deep");
      }
      statement(line, plain(line)).ifPresent(statements::add);
      depth--;
    }
    return statements;
  }

  private Optional<Statement> statement(Line line, String text) {
    Fortran.requireShort(line, text);
    if (text.startsWith("IF(")) {
      return Optional.of(branch(line, text));
    }
    Matcher loop = LOOP.matcher(text);
    if (loop.matches() && Fortran.split(',', loop.group(3)).size() > 1) {
      return Optional.of(loop(line, loop));
    }
    int equals = Fortran.indexOf('=', text, 0, true);
    Matcher declaration = DECLARATION.matcher(text);
    if (declaration.matches() && (equals < 0 || declaration.group(2) != null)) {
      return Optional.of(
          new Statement.Declare(
              line,
              declaration.group(1).replace("DIMENSION", ""),
              Fortran.split(',', declaration.group(3))));
    }
    if (equals > 0 && !text.startsWith("PRINT*")) {
      return Optional.of(
          new Statement.Assign(
              line,
              ExprParser.parse(text.substring(0, equals)),
              ExprParser.parse(text.substring(equals + 1))));
    }
    if (text.isEmpty() || HARMLESS.matcher(text).matches()) {
      return Optional.empty();
    }
    if (text.matches("RETURN|END|ENDSUBROUTINE\\w*")) {
      return Optional.of(new Statement.Return(line));
    }
    Matcher constants = CONSTANTS.matcher(text);
    if (constants.matches()) {
      return Optional.of(new Statement.Declare(line, "", Fortran.split(',', constants.group(1))));
    }
    if (text.startsWith("DATA") && text.endsWith("/")) {
      return Optional.of(new Statement.Data(line, text.substring(4, text.length() - 1)));
    }
    // SINDA/G leaves out the word CALL.
    Expr called = ExprParser.parse(text.replaceFirst("^CALL", ""));
    if (called instanceof Expr.Applied applied) {
      return Optional.of(new Statement.Call(line, applied.name(), applied.arguments()));
    }
    if (called instanceof Expr.Name name) {
      return Optional.of(new Statement.Call(line, name.name(), List.of()));
    }
    Matcher name = Pattern.compile("CALL(\\w+)").matcher(text);
    return Optional.of(
        name.lookingAt()
            ? new Statement.Call(line, name.group(1), List.of(called))
            : new Statement.Other(line));
  }

  private Statement branch(Line line, String text) {
    int close = Fortran.indexOf(')', text, 3, true);
    if (close < 0) {
      throw line.fault("the bracket after IF is not closed");
    }
    Expr condition = ExprParser.parse(text.substring(3, close));
    String rest = text.substring(close + 1);
    if (!rest.equals("THEN")) {
      return new Statement.If(
          line,
          condition,
          rest.startsWith("IF(")
              ? List.of(new Statement.Other(line))
              : statement(line, rest).stream().toList(),
          List.of());
    }
    List<Statement> then = until(next -> plain(next).matches("ELSE|ELSEIF\\(.*|ENDIF"));
    Line next = closing(line, "END IF");
    if (plain(next).startsWith("ELSEIF")) {
      if (++depth > DEEPEST) {
        throw next.fault("an IF has more than " + DEEPEST + " branches");
      }
      Statement inner = branch(next, plain(next).substring(4));
      depth--;
      return new Statement.If(line, condition, then, List.of(inner));
    }
    List<Statement> otherwise = List.of();
    if (plain(next).equals("ELSE")) {
      otherwise = until(last -> plain(last).equals("ENDIF"));
      closing(line, "END IF");
    }
    return new Statement.If(line, condition, then, otherwise);
  }

  private Statement loop(Line line, Matcher head) {
    String label = head.group(1);
    List<Statement> body =
        until(
            next ->
                label.isEmpty()
                    ? plain(next).equals("ENDDO")
                    : next.text().matches("\\s*" + label + "\\s.*"));
    Line last = closing(line, "the end of the loop");
    if (!plain(last).equals("ENDDO")) {
      statement(last, plain(last)).ifPresent(body::add);
    }
    return new Statement.Do(
        line,
        new Expr.Name(head.group(2)),
        Fortran.split(',', head.group(3)).stream().map(ExprParser::parse).toList(),
        body);
  }

  private Line closing(Line opening, String what) {
    if (lines.isEmpty()) {
      throw opening.fault(what + " is missing");
    }
    return lines.remove();
  }
}
