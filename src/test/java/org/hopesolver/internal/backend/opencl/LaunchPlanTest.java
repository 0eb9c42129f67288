package org.hopesolver.internal.backend.opencl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hopesolver.Fixtures.UNEVEN;
import static org.hopesolver.Fixtures.by;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hopesolver.internal.method.Scheme;
import org.hopesolver.internal.method.grid.CollocationScheme;
import org.hopesolver.internal.method.grid.HopeScheme;
import org.hopesolver.model.Method;
import org.junit.jupiter.api.Test;

/** How launches are sized, on devices that exist only as numbers. */
class LaunchPlanTest {
  private static final Limits LARGE = Limits.of(1024, 64 << 10, 16L << 30, 64L << 30, 104);
  private static final Limits SMALL = Limits.of(48, 16 << 10, 128 << 20, 256 << 20, 2);

  @Test
  void limitsAreTheLesserOfTheDevicesAndWhatEveryGpuHas() {
    assertThat(LARGE).isEqualTo(new Limits(256, 32 << 10, 1 << 30, 104));
    assertThat(SMALL).isEqualTo(new Limits(32, (16 << 10) - 256, 32 << 20, 2));
  }

  @Test
  void everyLaunchStaysWithinItsDeviceAndItsTime() {
    List<Scheme> schemes = new ArrayList<>();
    for (int modes = 8; modes <= 65_536; modes *= 2) {
      schemes.add(HopeScheme.of(UNEVEN, by(Method.HOPE).withModes(modes)));
      schemes.add(ParityCase.krylov(UNEVEN, modes));
    }
    List.of(4, 16, 56, 128).forEach(size -> schemes.add(ParityCase.galerkin(size, true, 0)));
    for (Limits limits : List.of(LARGE, SMALL)) {
      for (Scheme scheme : schemes) {
        LaunchPlan plan = planOf(scheme, limits).orElseThrow();
        assertThat(plan.groupSize()).isBetween(plan.teamSize(), limits.groupSize());
        assertThat(plan.padded(plan.points())).isPositive().isEqualTo(plan.points());
        if (plan.program().globalWorkspace()) {
          assertThat(plan.workspaceBytes(plan.points())).isLessThanOrEqualTo(limits.bufferBytes());
        } else {
          assertThat(plan.workspaceBytes(1)).isLessThanOrEqualTo(limits.localBytes());
        }
        double work = Job.of(scheme, 1).stepWork() * plan.steps() * plan.points();
        assertThat(work / limits.computeUnits()).isLessThanOrEqualTo(LaunchPlan.LAUNCH_WORK);
      }
    }
  }

  /** The sizes that docs/gpus.md gives. */
  @Test
  void smallProblemsStayInLocalMemory() {
    assertLargestLocal(CollocationScheme.of(UNEVEN, 32), CollocationScheme.of(UNEVEN, 64));
    assertLargestLocal(ParityCase.hope(512), ParityCase.hope(1024));
    assertLargestLocal(
        ParityCase.krylov(ParityCase.RIBBON, 256), ParityCase.krylov(ParityCase.RIBBON, 512));
    assertLargestLocal(ParityCase.krylov(UNEVEN, 128), ParityCase.krylov(UNEVEN, 256));
    assertLargestLocal(ParityCase.galerkin(48, true, 0), ParityCase.galerkin(56, true, 0));
  }

  @Test
  void whatCannotBeLaunchedHasNoPlan() {
    assertThat(planOf(CollocationScheme.of(UNEVEN, 512), LARGE)).isEmpty();
    assertThat(
            planOf(HopeScheme.of(UNEVEN, by(Method.HOPE).withModes(65_536).withOrder(256)), LARGE))
        .isEmpty();
    assertThat(planOf(ParityCase.hope(4096), new Limits(256, 32 << 10, 100_000, 1))).isEmpty();
  }

  private static void assertLargestLocal(Scheme local, Scheme global) {
    assertThat(planOf(local, LARGE).orElseThrow().program().globalWorkspace()).isFalse();
    assertThat(planOf(global, LARGE).orElseThrow().program().globalWorkspace()).isTrue();
  }

  private static Optional<LaunchPlan> planOf(Scheme scheme, Limits limits) {
    return LaunchPlan.of(Job.of(scheme, 1), ParityCase.paper(1).batch(), limits);
  }
}
