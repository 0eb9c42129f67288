package org.hopesolver.internal.solver.general;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hopesolver.internal.basis.TableAccuracy;
import org.hopesolver.internal.basis.profile.ProfileBasis;
import org.hopesolver.internal.basis.profile.ProfileDemand;
import org.hopesolver.internal.basis.profile.ProfileMesh;
import org.hopesolver.internal.basis.profile.ProfileResolution;
import org.hopesolver.internal.method.general.SystemScheme;
import org.hopesolver.internal.method.general.SystemTables;
import org.hopesolver.internal.optics.OrderRange;
import org.hopesolver.internal.optics.general.MaterialTable;
import org.hopesolver.internal.optics.general.Order;
import org.hopesolver.internal.optics.general.PatternedStack;
import org.hopesolver.internal.optics.general.Profile;
import org.hopesolver.internal.solver.general.Choice.Effort;
import org.hopesolver.internal.solver.shared.PlasmonResolution;
import org.hopesolver.internal.solver.shared.RoundedCounts;
import org.hopesolver.internal.tuning.GeneralTuning;
import org.hopesolver.internal.tuning.ProfileTuning;
import org.hopesolver.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** Sizes the basis of profiles. See "Sizing a profile" in docs/mathematics.md. */
final class ProfileSizing implements Sizing<ProfileSizing.ProfileChoice> {
  /**
   * How finely a point of profiles is solved.
   *
   * @param shortfall the relative error of meshes and sums that had to be cut short
   * @param shift the whole number nearest k_x d/2π
   * @param open the orders along x that may propagate
   */
  record ProfileChoice(
      ProfileResolution resolution,
      boolean resolved,
      Effort effort,
      double shortfall,
      int shift,
      OrderRange open)
      implements Choice {
    @Override
    public int digits() {
      return Choice.digitsOf(shortfall);
    }

    @Override
    public double tableError() {
      return ProfileTuning.TABLE_ERROR;
    }

    @Override
    public double relativeError() {
      return tableError() + shortfall;
    }
  }

  private static final List<Integer> SIZES = ProfileTuning.SIZES;

  private final PatternedStack stack;
  private final MaterialTable points;
  private final double tolerance;
  private final List<Profile> profiles;
  private final SheetSurvey survey;
  private final int firstLevel;

  /**
   * How many steps the basis grows before its mesh does. Near fields are judged by the change, so
   * theirs always does.
   */
  private final int levelsOnAMesh;

  /** For each sheet: its largest X, and the width of its runs together. */
  private final double[] peaks;

  private final double[] widths;

  /** For each sheet, its least sample that is not zero, over its largest. */
  private final double[] faintestShares;

  /** For each sheet, what {@link #pathOf} has found. */
  private final List<Map<Double, Double>> paths = new ArrayList<>();

  /** The meshes that were asked for, which spares the points a lock. */
  private final Map<ProfileDemand, ProfileMesh> meshes = new HashMap<>();

  ProfileSizing(PatternedStack stack, MaterialTable points, double tolerance, boolean forFields) {
    this.stack = stack;
    levelsOnAMesh = forFields ? 0 : ProfileTuning.LEVELS_ON_A_MESH;
    this.points = points;
    this.tolerance = Math.max(tolerance, ProfileTuning.TABLE_ERROR);
    profiles = stack.profiles();
    peaks =
        profiles.stream()
            .mapToDouble(
                profile ->
                    profile.runs().stream().mapToDouble(Profile.Run::peak).max().orElseThrow())
            .toArray();
    widths =
        profiles.stream()
            .mapToDouble(profile -> profile.runs().stream().mapToDouble(Profile.Run::width).sum())
            .toArray();
    faintestShares =
        IntStream.range(0, peaks.length)
            .mapToDouble(sheet -> profiles.get(sheet).faintest() / peaks[sheet])
            .toArray();
    profiles.forEach(profile -> paths.add(new HashMap<>()));
    survey = new SheetSurvey(stack, points, widths, widths);
    firstLevel = levelFor(ProfileTuning.FUNCTIONS_PER_DIGIT * -Math.log10(this.tolerance));
  }

  @Override
  public @Nullable ProfileChoice first(int point) {
    return choose(point, firstLevel, Tuning.Galerkin.LARGEST_FIRST_TRY, Effort.FINE);
  }

  @Override
  public @Nullable ProfileChoice first(int point, Effort effort, int leastSize) {
    return choose(
        point,
        Math.max(firstLevel, levelFor(leastSize)),
        Tuning.Galerkin.LARGEST_FIRST_TRY,
        effort);
  }

  @Override
  public @Nullable ProfileChoice next(
      int point, ProfileChoice before, double growth, Effort effort) {
    if (growth <= 1) {
      return effort == before.effort()
          ? null
          : new ProfileChoice(
              before.resolution(),
              before.resolved(),
              effort,
              before.shortfall(),
              before.shift(),
              before.open());
    }
    int largest =
        before.resolution().sheets().stream()
            .mapToInt(ProfileResolution.Sized::sizeX)
            .max()
            .orElseThrow();
    ProfileChoice choice = choose(point, levelFor(largest + 1), 2 * largest, effort);
    return choice != null && unknowns(choice) > unknowns(before)
        ? choice
        : next(point, before, 1, effort);
  }

  @Override
  public double unresolvedShare(int point, ProfileChoice choice) {
    survey.at(point, TableAccuracy.ROUGH);
    double share = 0;
    for (int sheet = 0; sheet < profiles.size(); sheet++) {
      ProfileResolution.Sized sized = choice.resolution().sheets().get(sheet);
      if (sized.sizeX() < sizeForTips(sized.demand())) {
        share =
            Math.max(
                share, Tuning.Waves.UNKNOWN_SHARE * Math.min(1, meshOf(sized.demand()).tipShare()));
      }
      if (!(sized.sizeX() >= resolvingSize(sheet, sized.demand().damping()))) {
        share =
            Math.max(
                share,
                sized.sizeX() >= sizeForLight(sheet)
                    ? survey.plasmonShare(sheet) * meshOf(sized.demand()).launch()
                    : Tuning.Waves.UNKNOWN_SHARE);
      }
    }
    return share;
  }

  @Override
  public int unknowns(ProfileChoice choice) {
    return choice.resolution().size();
  }

  @Override
  public List<List<Part>> parts(ProfileChoice choice) {
    ProfileResolution resolution = choice.resolution();
    return List.of(
        List.of(new Part(resolution, resolution::footprint, () -> new ProfileBasis(resolution))));
  }

  @Override
  public SystemScheme scheme(ProfileChoice choice, SystemTables tables) {
    return new SystemScheme(
        tables, new Order(choice.shift(), 0), RibbonSizing.ordersOf(choice.open()), stack.sides());
  }

  /** Makes a choice at a level, in which the waves ask for at most so many functions. */
  private @Nullable ProfileChoice choose(int point, int level, int mostForWaves, Effort effort) {
    survey.at(point, TableAccuracy.ROUGH);
    int shift = (int) Math.rint(points.blochX(point) / points.orderStep[point]);
    OrderRange open = RibbonSizing.openOrders(stack, points, point, OrderRange.SPECULAR);
    double opaque = Math.max(survey.opaqueBeyond, survey.aloneBeyond);
    int needed = Math.max(-open.first() - shift, open.last() + shift);
    int mostExact = GeneralTuning.MOST_ORDERS / 8;
    if (needed > mostExact
        || profiles.stream().anyMatch(profile -> profile.runs().size() > ProfileTuning.MOST_RUNS)) {
      return null;
    }
    double wanted =
        Math.max(ProfileTuning.FEWEST_EXACT_ORDERS, Math.max(needed, survey.smoothBeyond + 1));
    int exact = RoundedCounts.orders(Math.min(mostExact, wanted));
    int panels = RoundedCounts.panels(exact, opaque);
    double reach = Math.scalb(exact + 0.5, 2 * panels);
    int summed =
        (int)
            Math.min(
                GeneralTuning.MOST_ORDERS,
                Math.max(reach, ProfileTuning.SUMMED_PER_EXACT_ORDER * exact));
    // Each of these is what is left of a decay that should have reached the tables' own error.
    double decay = 2 * TableAccuracy.ROUGH.opaqueDepth();
    double shortfall =
        (wanted > exact ? Math.exp(-decay * exact / wanted) : 0)
            + (opaque > summed ? Math.exp(-decay * summed / opaque) : 0);
    List<ProfileResolution.Sized> sheets = new ArrayList<>();
    boolean resolved = true;
    for (int sheet = 0; sheet < profiles.size(); sheet++) {
      ProfileDemand demand =
          demandOf(
              sheet, level, Math.min(1e-3, ProfileTuning.TIP_IN_A_FILM / Math.min(reach, summed)));
      double resolving = Math.max(resolvingSize(sheet, demand.damping()), sizeForTips(demand));
      int size = SIZES.get(Math.max(level, levelFor(Math.min(mostForWaves, resolving))));
      if (resolving > SIZES.get(SIZES.size() - 1)) {
        size =
            Math.min(
                size,
                SIZES.get(
                    levelFor(Math.max(ProfileTuning.LARGEST_UNRESOLVED, sizeForLight(sheet)))));
      }
      resolved &= size >= resolving;
      double meshError = meshOf(demand).error();
      shortfall +=
          meshError > meshError(sheet, demand.wavenumber(), demand.damping()) ? meshError : 0;
      sheets.add(new ProfileResolution.Sized(demand, size));
    }
    ProfileResolution resolution =
        new ProfileResolution(sheets, exact, panels, summed, stack.across(), stack.hasTensors());
    if (resolution.size() > GeneralTuning.MOST_UNKNOWNS
        || resolution.footprint() > Tuning.Galerkin.LARGEST_TABLES) {
      return level == 0 ? null : choose(point, level - 1, SIZES.get(level - 1), effort);
    }
    double rounded = shortfall == 0 ? 0 : Math.scalb(2.0, Math.getExponent(shortfall));
    return new ProfileChoice(resolution, resolved, effort, rounded, shift, open);
  }

  /** Rounds the scales of the point that was surveyed last. */
  private ProfileDemand demandOf(int sheet, int level, double longestTip) {
    double plasmon = 2 * Math.PI * survey.plasmons[sheet];
    double light = ProfileTuning.LEAST_PHASE / widths[sheet];
    light *= roundedUp(Math.max(1, 2 * Math.PI * survey.lights[sheet] / light), 2);
    Profile profile = profiles.get(sheet);
    // Where X only touches zero, the edge's exponent falls with the wavenumber.
    boolean touches =
        !profile.runs().get(0).closed()
            && IntStream.range(0, profile.runs().size())
                .anyMatch(run -> profile.gapBeforeRun(run) == 0);
    double unit = ProfileTuning.LEAST_PHASE * peaks[sheet] / widths[sheet];
    double phase = Math.min(1e6, Math.max(touches ? 1e-3 : 1, plasmon / unit));
    double damping = survey.dampings[sheet];
    double decay = damping * plasmon;
    damping =
        1
            / roundedUp(
                1
                    / Math.min(
                        ProfileTuning.LARGEST_DAMPING,
                        Math.max(ProfileTuning.LEAST_DAMPING, damping)),
                ProfileTuning.SCALE_STEP);
    boolean fine =
        phase * ProfileTuning.LEAST_PHASE > ProfileTuning.RESONANT_PHASE
            || pathOf(sheet, ProfileTuning.FAINT_SHARE)
                > ProfileTuning.FAINT_PATH * pathOf(sheet, ProfileTuning.STRONG_SHARE);
    double wavenumber = unit * roundedUp(phase, fine ? 2 : ProfileTuning.SCALE_STEP);
    decay =
        fine
            ? 1 / roundedUp(1 / Math.min(decay, wavenumber), 2)
            : damping * wavenumber / ProfileTuning.SCALE_STEP;
    // A basis that has had to grow much may be held back by its mesh.
    double error =
        meshError(sheet, wavenumber, damping)
            / Math.pow(10, Math.max(0, level - firstLevel - levelsOnAMesh));
    return new ProfileDemand(
        profile, wavenumber, damping, decay, light, survey.backward[sheet], error, longestTip);
  }

  /** Returns the error that a mesh may have, which a resonance magnifies. */
  private double meshError(int sheet, double wavenumber, double damping) {
    double phase =
        Math.max(1, wavenumber * widths[sheet] / peaks[sheet] / ProfileTuning.RESONANT_PHASE);
    return ProfileTuning.MESH_SHARE * tolerance * Math.min(1, damping * phase * phase);
  }

  /** Returns the count of functions that follow every wave that could hide a resonance. */
  private double resolvingSize(int sheet, double damping) {
    // The plasmon goes as 1/X, and the less it is damped, the further it runs into a faint part.
    double floor = ProfileTuning.STRONG_SHARE * Math.sqrt(damping / ProfileTuning.LARGEST_DAMPING);
    double size = sizeForPath(sheet, pathOf(sheet, floor));
    // Only a slope to zero takes it for good. A faint shelf or ribbon has its own resonances.
    if (faintestShares[sheet] < floor) {
      size = Math.max(size, sizeForPath(sheet, pathOf(sheet, faintestShares[sheet])));
    }
    return Math.max(size, sizeForLight(sheet));
  }

  /** Returns the count of functions that follow the plasmon along a path ∫dx/X. */
  private double sizeForPath(int sheet, double path) {
    double plasmon = Math.PI * path * survey.plasmons[sheet];
    double decay = plasmon * survey.dampings[sheet];
    double size = sizeFor(PlasmonResolution.degree(plasmon, decay));
    return decay > ProfileTuning.OVERLAPPING_DECAY
        ? Math.min(size, ProfileTuning.DAMPED_FUNCTIONS / survey.dampings[sheet])
        : size;
  }

  private double sizeForTips(ProfileDemand demand) {
    return ProfileTuning.FUNCTIONS_PER_TIP * meshOf(demand).tipPace();
  }

  private double sizeForLight(int sheet) {
    return sizeFor(survey.phase(sheet, survey.lights[sheet]));
  }

  private static double sizeFor(double phase) {
    return ProfileTuning.FUNCTIONS_PER_DEGREE * PlasmonResolution.degreeFor(phase);
  }

  /** Returns ∫dx/X across a sheet's runs, where X counts as at least a share of its peak. */
  private double pathOf(int sheet, double leastShare) {
    return paths
        .get(sheet)
        .computeIfAbsent(
            leastShare,
            unused ->
                profiles.get(sheet).runs().stream()
                    .mapToDouble(
                        run ->
                            run.integral(value -> 1 / Math.max(leastShare * peaks[sheet], value)))
                    .sum());
  }

  private ProfileMesh meshOf(ProfileDemand demand) {
    return meshes.computeIfAbsent(demand, ProfileMesh::of);
  }

  private static double roundedUp(double value, double step) {
    return Math.pow(step, Math.ceil(Math.log(value) / Math.log(step) - 1e-9));
  }

  /** Returns the first level with at least so many functions, or the highest. */
  private static int levelFor(double size) {
    int level = 0;
    while (level + 1 < SIZES.size() && !(SIZES.get(level) >= size)) {
      level++;
    }
    return level;
  }
}
