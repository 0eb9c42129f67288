package org.hopesolver.internal.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.hopesolver.internal.casefile.text.TextFile;

/**
 * The methods that {@code src/main/c/hope.c} calls by name, one for each function of {@code
 * hope.h}. Text is bytes, and is empty for a null pointer. The caller gives whatever is thrown to
 * {@link #codeOf} and {@link #messageOf}, as Python does too.
 */
public final class Bridge {
  /** Handles are never reused, and lie where no small number or address passes for one. */
  private static final AtomicLong LAST_HANDLE = new AtomicLong(0x484f_0000_0000_0000L);

  private static final Map<Long, NativePlan> PLANS = new ConcurrentHashMap<>();

  private Bridge() {}

  static long create(byte[] caseText, byte[] folder) {
    Path tables = Path.of(new String(folder, UTF_8));
    NativePlan plan = new NativePlan(CaseText.read(decode(caseText), tables));
    // A multiple of 16 survives a host that keeps tags in a pointer's low bits.
    long handle = LAST_HANDLE.addAndGet(16);
    PLANS.put(handle, plan);
    return handle;
  }

  static void set(long handle, byte[] changes) {
    planOf(handle).set(decode(changes).lines().filter(line -> !line.isBlank()).toList());
  }

  static void setNumber(long handle, byte[] key, double value, byte[] unit) {
    planOf(handle).set(List.of((decode(key) + "=" + value + " " + decode(unit)).strip()));
  }

  static void setHardware(long handle, byte[] backend, byte[] device, long threads) {
    planOf(handle).use(KeptRunner.hardwareOf(decode(backend), decode(device), threads));
  }

  static void solve(
      long handle,
      ByteBuffer[] terahertz,
      ByteBuffer[] reflectance,
      ByteBuffer[] transmittance,
      ByteBuffer[] absorbance,
      ByteBuffer[] error,
      ByteBuffer[] status)
      throws IOException {
    planOf(handle)
        .solve(
            new NativeArray(terahertz),
            catalog ->
                new ResultArrays(
                    new NativeArray(reflectance),
                    new NativeArray(transmittance),
                    new NativeArray(absorbance),
                    new NativeArray(error),
                    new NativeArray(status)));
  }

  static void solveColumns(
      long handle,
      ByteBuffer[] terahertz,
      byte[] columns,
      long columnCount,
      ByteBuffer[] values,
      ByteBuffer[] status)
      throws IOException {
    List<String> names = ColumnArrays.parse(decode(columns), columnCount);
    planOf(handle)
        .solve(
            new NativeArray(terahertz),
            catalog ->
                new ColumnArrays(catalog, names, new NativeArray(values), new NativeArray(status)));
  }

  static byte[] info(long handle, byte[] name) {
    return planOf(handle).info(decode(name)).getBytes(UTF_8);
  }

  static void free(long handle) {
    NativePlan plan = planOf(handle);
    PLANS.remove(handle);
    plan.free();
  }

  /** Returns the {@code hope_code} of anything that was thrown. */
  public static int codeOf(Throwable thrown) {
    return CodedException.of(thrown).code.number;
  }

  /** Returns its message for the caller, in UTF-8. */
  public static byte[] messageOf(Throwable thrown) {
    return String.valueOf(CodedException.of(thrown).getMessage()).getBytes(UTF_8);
  }

  private static NativePlan planOf(long handle) {
    NativePlan plan = PLANS.get(handle);
    if (plan == null) {
      throw new CodedException(
          Code.BAD_PLAN, handle == 0 ? "the plan is null" : "the plan is freed, or was never made");
    }
    return plan;
  }

  private static String decode(byte[] text) {
    return TextFile.decode(text).text();
  }
}
