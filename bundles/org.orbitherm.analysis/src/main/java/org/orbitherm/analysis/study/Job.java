package org.orbitherm.analysis.study;

import java.io.Serializable;
import java.util.List;

/**
 * All that a worker needs, in this process or another.
 *
 * @param fingerprint changes with anything that could change a run
 * @param model the content of its file
 * @param firstCase the place of a case that is known to assemble
 * @param overriding whether a run's settings replace the overrides of its case; otherwise they
 *     replace the declared values
 * @param tests what to read for each test of a correlation
 */
public record Job(
    String fingerprint,
    byte[] model,
    int firstCase,
    boolean overriding,
    List<Output> outputs,
    List<Measurements> tests)
    implements Serializable {}
