package org.orbitherm.physics.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.AnalyticalSolarPositionProvider;
import org.orekit.bodies.OneAxisEllipsoid;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.orbits.PositionAngleType;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.events.EclipseDetector;
import org.orekit.propagation.events.EventsLogger;
import org.orekit.propagation.events.handlers.ContinueOnEvent;
import org.orekit.time.AbsoluteDate;

/**
 * Orekit propagates the same elements under its own Sun, and finds the shadow's edges by its own
 * means.
 */
class OrekitEclipseTest {
  private static final double EARTH = 6378137;

  /** Orekit asks for leap seconds; the one offset that holds throughout 2000 is enough. */
  @BeforeAll
  static void giveOrekitItsTimeScale() {
    org.orekit.time.TimeScalesFactory.addUTCTAIOffsetsLoader(
        () ->
            List.of(
                new org.orekit.time.OffsetModel(
                    new org.orekit.time.DateComponents(1999, 1, 1), 32)));
  }

  /** Just after 2000, so that Orekit's frame of J2000 and the equator of date agree. */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      circular                       | 10  | 6786  | 0    | 51.6 | 40    | 0   | 8
      eccentric                      | 80  | 26600 | 0.72 | 63.4 | 170   | 270 | 8
      transfer, shadow at apoapsis   | 78  | 24400 | 0.73 | 7    | 0     | 0   | 8
      dawn-dusk in its eclipse season| 355 | 7078  | 0    | 98.2 | 180   | 0   | 8
      dawn-dusk at the equinox       | 78  | 7078  | 0    | 98.2 | 90    | 0   | 0
      just below the critical beta   | 78  | 6878  | 0    | 90   | 66.2  | 0   | 8
      grazing the penumbra only      | 78  | 6878  | 0    | 90   | 67.2  | 0   | 4
      just above the critical beta   | 78  | 6878  | 0    | 90   | 68    | 0   | 0
      """)
  void edgesOfUmbraAndPenumbraAgree(
      String name,
      int day,
      double kilometres,
      double eccentricity,
      double inclination,
      double node,
      double periapsis,
      int count) {
    Elements elements =
        new Elements(
            kilometres * 1e3,
            eccentricity,
            Math.toRadians(inclination),
            Math.toRadians(node),
            Math.toRadians(periapsis),
            0.1);
    KeplerOrbit orbit =
        KeplerOrbit.of(
            Planet.EARTH,
            EARTH,
            elements,
            Sun.byDate(
                Planet.EARTH, Instant.parse("2000-01-01T12:00:00Z").plus(Duration.ofDays(day))),
            false);
    double end = 2 * orbit.period();
    Shadow shadow = new Shadow(orbit);
    double[] ours =
        LongStream.rangeClosed(0, 2)
            .mapToObj(shadow::edges)
            .flatMapToDouble(Arrays::stream)
            .filter(time -> time > 0 && time < end)
            .toArray();

    assertThat(ours)
        .hasSize(count)
        .containsExactly(orekit(elements, day, end), within(orbit.period() / 5000));
    assertThat(IntStream.range(0, 5000).mapToDouble(k -> Shadow.lighting(orbit.at(k * end / 5000))))
        .allMatch(light -> light >= 0 && light <= 1);
  }

  private static double[] orekit(Elements elements, int day, double end) {
    AbsoluteDate epoch = new AbsoluteDate().shiftedBy(day * 86400.0);
    Frame frame = org.orekit.frames.FramesFactory.getEME2000();
    KeplerianPropagator propagator =
        new KeplerianPropagator(
            new KeplerianOrbit(
                elements.semiMajorAxis(),
                elements.eccentricity(),
                elements.inclination(),
                elements.periapsis(),
                elements.node(),
                elements.meanAnomaly(),
                PositionAngleType.MEAN,
                frame,
                epoch,
                Planet.EARTH.mu()));
    EclipseDetector detector =
        new EclipseDetector(
                new AnalyticalSolarPositionProvider(),
                6.957e8,
                new OneAxisEllipsoid(EARTH, 0, frame))
            .withMaxCheck(5)
            .withThreshold(1e-4)
            .withHandler(new ContinueOnEvent());
    EventsLogger log = new EventsLogger();
    propagator.addEventDetector(log.monitorDetector(detector.withUmbra()));
    propagator.addEventDetector(log.monitorDetector(detector.withPenumbra()));
    propagator.propagate(epoch.shiftedBy(end));
    return log.getLoggedEvents().stream()
        .mapToDouble(event -> event.getState().getDate().durationFrom(epoch))
        .sorted()
        .toArray();
  }
}
