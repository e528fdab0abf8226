package org.orbitherm.ui.document;

/** What has changed in a document. */
public enum Change {
  /** Another document has become the active one, or a view has come into sight. */
  ALL,
  MODEL,
  SELECTION,
  PROBLEMS,
  RESULTS,
  /** The instant at which results are shown. */
  TIME,
  /** The file, the notice, or whether a solve is running. */
  STATUS
}
