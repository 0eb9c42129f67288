// Carries the field on the sheet out to amplitudes and powers, as Radiation does.

#define CLOSED -1

// The records of Batch.
typedef struct {
  double realPart;
  double imaginaryPart;
  double efficiency;
} Amplitude;

typedef struct {
  double fieldReal;
  double fieldImaginary;
  double truncation;
  double noise;
  Amplitude reflected;
  Amplitude transmitted;
} OrderRecord;

typedef struct {
  double reflectance;
  double transmittance;
  double truncation;
  double noise;
} PointRecord;

// A method's answer for each wanted order, from the first.
typedef struct {
  int firstOrder;
  int count;
  WORK Complex *values;         // e_p, over the field without the sheet.
  WORK double2 *uncertainties;  // Its truncation and its noise.
} Fields;

// What the incident wave does without the solved sheet.
typedef struct {
  double admittance;
  Complex bareField;        // e⁰ = 2 Y₀ c↑ z.
  Complex shortReflection;  // The reflection with a mirror in the sheet's place.
} Illumination;

INLINE Fields claimFields(Team *team, TABLE Part *part) {
  Fields fields;
  fields.firstOrder = part->firstOrder;
  fields.count = part->orderCount;
  fields.values = claim(team, fields.count);
  fields.uncertainties = claim(team, fields.count);
  return fields;
}

// Counts the wanted orders from the zeroth upward, and then on from the first.
INLINE int orderVisited(Fields fields, int visited) {
  return visited < fields.firstOrder + fields.count ? visited : visited - fields.count;
}

INLINE Illumination illuminate(Response specular) {
  Complex carry = reciprocal(specular.upward.electric);
  Illumination light;
  light.admittance = specular.upward.outerAdmittance.x;
  light.bareField =
      2 * light.admittance * times(times(specular.upward.outerElectric, carry), specular.impedance);
  light.shortReflection = -times(specular.upward.arrivingElectric, carry);
  return light;
}

// Returns one side's amplitude, and adds what the field's uncertainty could do to its power.
INLINE Amplitude leave(Wave wave, Illumination light, Complex field, Complex background,
                       double2 uncertainty, double2 *powerUncertainty) {
  double weight = wave.outerAdmittance.x / light.admittance;
  Complex carry = times(over(wave.outerElectric, wave.electric), light.bareField);
  Complex amplitude = timesPlus(carry, field, background);
  double efficiency = weight * absSquared(amplitude);
  // |a + δ|² - |a|² is at most δ(2|a| + δ).
  double gainSquared = fabs(weight) * absSquared(carry);
  double slope = 2 * sqrt(gainSquared * fabs(efficiency));
  *powerUncertainty += uncertainty * (slope + gainSquared * uncertainty);
  return (Amplitude){amplitude.x, amplitude.y, efficiency};
}

// Writes the records of the team's point. Each work-item takes some of the orders.
INLINE void radiate(Team team, TABLE Part *part, Point point, Fields fields,
                    global OrderRecord *amplitudes, global PointRecord *powers) {
  double2 power = ZERO;
  double2 powerUncertainty = ZERO;
  if (team.rank < fields.count) {
    Response response = respond(point, point.normalSquared);
    Illumination light = illuminate(response);
    FOR_EACH(visited, fields.count, team) {
      int order = orderVisited(fields, visited);
      double topNormalSquared = topNormalSquaredOfOrder(point, order);
      if (order != 0) {
        response = respond(point, topNormalSquared);
      }
      int index = order - fields.firstOrder;
      Complex field = fields.values[index];
      double2 uncertainty = fields.uncertainties[index];
      Amplitude reflected = {0, 0, CLOSED};
      if (topNormalSquared > 0) {
        Complex background = order == 0 ? light.shortReflection : ZERO;
        reflected = leave(response.upward, light, field, background, uncertainty, &powerUncertainty);
        power.x += reflected.efficiency;
      }
      Amplitude transmitted = {0, 0, CLOSED};
      if (point.kinds[point.last] == MEDIUM &&
          normalSquaredIn(point, point.last, topNormalSquared) > 0) {
        transmitted = leave(response.downward, light, field, ZERO, uncertainty, &powerUncertainty);
        power.y += transmitted.efficiency;
      }
      amplitudes[part->firstRecord + team.slot * fields.count + index] =
          (OrderRecord){field.x, field.y, uncertainty.x, uncertainty.y, reflected, transmitted};
    }
  }
  power = teamSum(team, power);
  powerUncertainty = teamSum(team, powerUncertainty);
  if (team.rank == 0) {
    powers[part->firstSlot + team.slot] =
        (PointRecord){power.x, power.y, powerUncertainty.x, powerUncertainty.y};
  }
}
