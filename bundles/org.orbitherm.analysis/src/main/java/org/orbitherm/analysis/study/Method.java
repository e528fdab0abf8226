package org.orbitherm.analysis.study;

import java.util.List;

/** One kind of study, checked and ready to run. */
interface Method {
  /** Makes its runs, and adds to the findings what they show. */
  void run(Campaign campaign, Findings findings);

  /** What its runs are to predict. */
  default List<Measurements> tests() {
    return List.of();
  }
}
