package org.orbitherm.exchange;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.orbitherm.analysis.Verdict;
import org.orbitherm.analysis.Version;
import org.orbitherm.analysis.study.Findings;
import org.orbitherm.model.Names;
import org.orbitherm.model.io.AtomicFile;

/** Writes the results of a study as files that scripts read. */
public final class StudyFolder {
  /** Every file that a study of any kind writes, apart from its journal. */
  private static final List<String> FILES =
      List.of(
          "summary.json",
          "runs.csv",
          "envelope.csv",
          "margins.csv",
          "sensitivities.csv",
          "probabilities.csv",
          "percentiles.csv",
          "parameters.csv",
          "residuals.csv");

  private StudyFolder() {}

  /** Removes older results, lest they pass for those of a study that has not finished. */
  public static void clear(Path folder) {
    ResultFolder.clear(folder, FILES);
  }

  /** The summary is written last, so a folder that has one is whole. */
  public static void write(Findings findings, List<String> importNotes, Path folder) {
    clear(folder);
    findings.sheets().stream()
        .filter(sheet -> !sheet.file().isEmpty())
        .forEach(sheet -> CsvOut.write(folder.resolve(sheet.file()), csv -> write(sheet, csv)));
    Verdict verdict = findings.judgement();
    Map<String, Object> summary = new LinkedHashMap<>();
    summary.put("study", Names.of(findings.study()));
    summary.put("kind", findings.study().eClass().getName().toLowerCase(Locale.ROOT));
    summary.put("converged", !verdict.has(Verdict.Kind.NO_RESULT));
    summary.put("verdict", findings.verdict());
    summary.put("limitsExceeded", verdict.failsLimits());
    summary.putAll(ResultFolder.entries(verdict));
    summary.put("values", findings.values());
    summary.put("runs", findings.tally().runs());
    summary.put("failedRuns", findings.tally().failed());
    summary.put("resumedRuns", findings.tally().resumed());
    summary.put("studySeconds", findings.tally().seconds());
    summary.put(
        "warnings", Stream.concat(importNotes.stream(), findings.warnings().stream()).toList());
    summary.put("notes", findings.notes());
    summary.put("version", Version.NUMBER);
    AtomicFile.writeText(
        folder.resolve("summary.json"), out -> out.write(Json.text(summary) + "\n"));
  }

  private static void write(Findings.Sheet sheet, CsvOut csv) {
    // The columns of the runs are named after the model's own parameters and nodes.
    boolean named = sheet.file().equals("runs.csv");
    sheet
        .header()
        .forEach(
            title ->
                csv.text(
                    named
                        ? title
                        : title.substring(0, 1).toLowerCase(Locale.ROOT)
                            + title.substring(1).replace("{T}", "[K]")));
    csv.endRow();
    for (List<Object> row : sheet.rows()) {
      for (Object cell : row) {
        if (cell instanceof Findings.Kelvin temperature) {
          csv.result(temperature.value());
        } else if (cell instanceof Double number) {
          csv.result(number);
        } else {
          csv.text(cell.toString());
        }
      }
      csv.endRow();
    }
  }
}
