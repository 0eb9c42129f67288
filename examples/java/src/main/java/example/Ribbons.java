package example;

import java.util.Locale;
import org.hopesolver.Frequencies;
import org.hopesolver.Plan;
import org.hopesolver.Report;
import org.hopesolver.Spectrum;
import org.hopesolver.model.Conductivity;
import org.hopesolver.model.Energy;
import org.hopesolver.model.Envelope;
import org.hopesolver.model.Frequency;
import org.hopesolver.model.Length;
import org.hopesolver.model.Medium;
import org.hopesolver.model.Problem;
import org.hopesolver.model.Sheet;
import org.hopesolver.model.Structure;

/**
 * The spectrum of graphene ribbons. After {@code mvn install} in HOPE's checkout, run:
 *
 * <pre>{@code
 * mvn compile
 * java --add-modules jdk.incubator.vector -cp 'target/classes:target/dependency/*' example.Ribbons
 * }</pre>
 */
public final class Ribbons {
  private Ribbons() {}

  public static void main(String[] arguments) {
    Conductivity graphene =
        Conductivity.drude(Energy.electronvolts(0.4), Energy.millielectronvolts(3.7));
    Structure ribbons =
        Structure.periodic(
            Length.micrometres(8),
            Medium.halfSpace(3),
            Sheet.of(graphene).withEnvelope(Envelope.elliptical(0.5)),
            Medium.halfSpace(4));
    Frequencies frequencies =
        Frequencies.linear(Frequency.terahertz(0.5), Frequency.terahertz(12), 24);

    Spectrum spectrum = Spectrum.ofSize(frequencies.size());
    try (Plan plan = Plan.create()) {
      Report report = plan.fill(Problem.of(ribbons), frequencies, spectrum);
      System.err.println("solved on " + report.backend());
    }

    System.out.println("frequency_THz,R,T,A,status");
    for (int i = 0; i < spectrum.size(); i++) {
      System.out.printf(
          Locale.ROOT,
          "%.1f,%.9f,%.9f,%.9f,%s%n",
          frequencies.terahertzAt(i),
          spectrum.reflectance()[i],
          spectrum.transmittance()[i],
          spectrum.absorbance()[i],
          spectrum.status(i));
    }
  }
}
