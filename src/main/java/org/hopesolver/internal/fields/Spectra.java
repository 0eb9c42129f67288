package org.hopesolver.internal.fields;

import java.util.List;

/** The diffraction orders of the fields and currents that follow from one solve, on either path. */
interface Spectra {
  /** Returns the components that the field may have. The others are zero. */
  List<Component> components();

  /** Returns k₀ in 1/µm. */
  double wavenumber();

  /** Returns the k_y that all orders share, in 1/µm. */
  double wavenumberY();

  /** Returns each of those components at a place. */
  List<Harmonics> fields(Place place);

  /** Returns the current of a sheet of the stack, along each tangential component that E has. */
  List<Harmonics> current(int layer);
}
