package org.hopesolver.internal.casefile;

import java.util.List;
import org.hopesolver.internal.casefile.text.Dimension;
import org.hopesolver.model.ConductivityTensor;
import org.hopesolver.model.Energy;

/**
 * The density and the masses of an {@code electron-gas} sheet.
 *
 * @param density in cm⁻²
 * @param massX over that of a free electron, as is {@code massY}
 */
record ElectronGas(Numbers density, Numbers massX, Numbers massY) {
  static ElectronGas read(Section section, Numbers density) {
    // Each axis takes its own mass or the common one, and never both.
    String keyX = section.oneOf(List.of("mass_x", "mass"), "0.15");
    String keyY = section.oneOf(List.of("mass_y", "mass"), "0.7");
    Numbers massX = section.numbers(keyX, Dimension.NUMBER, Limit.MASS);
    return new ElectronGas(
        density,
        massX,
        keyY.equals(keyX) ? massX : section.numbers(keyY, Dimension.NUMBER, Limit.MASS));
  }

  ConductivityTensor at(long combination, Energy damping, double tesla) {
    return ConductivityTensor.electronGas(
        density.at(combination), massX.at(combination), massY.at(combination), damping, tesla);
  }
}
