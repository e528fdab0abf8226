package org.orbitherm.exchange.tables;

import java.util.List;

/** One table as rows of text: a CSV file, or a sheet of a workbook. */
public interface Sheet {
  /** A row with its line number, counted from 1. */
  record Row(long line, List<String> cells) {}

  /** What messages call it. */
  String place();

  /** The ways in which it can be split into cells; a CSV file has one per possible separator. */
  List<Iterable<Row>> readings();
}
