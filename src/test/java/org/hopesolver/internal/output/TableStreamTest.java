package org.hopesolver.internal.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.hopesolver.internal.sweep.ExtraColumn;
import org.hopesolver.internal.sweep.Rows;
import org.hopesolver.internal.sweep.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected cells are worked by hand from {@link MadeUpRows}. */
class TableStreamTest {
  @Test
  void resultsHaveOneRowForEachPoint() throws IOException {
    assertThat(csv(Contents.RESULTS, new Shard(0, 2)))
        .isEqualTo(
            """
            period_um,envelope,polarization,angle_deg,frequency_THz,R,T,A,error,status
            0.5,"a,""b""
            .csv",TM,30.0,1.0,0.5,0.25,0.25,1.0e-9,ok
            0.5,"a,""b""
            .csv",TM,30.0,2.0,0.3333333333333333,0.25,0.41666666666666674,1.0e-9,unconverged
            0.5,µ.csv,TM,30.0,1.0,0.25,0.25,0.5,,fixed
            0.5,µ.csv,TM,30.0,2.0,0.2,0.25,0.55,1.0e-9,unphysical
            """);
  }

  @Test
  void ordersHaveOneRowForEachOrderAndSide() throws IOException {
    assertThat(csv(Contents.ORDERS, new Shard(3, 4)).lines())
        .containsExactly(
            "period_um,envelope,polarization,angle_deg,frequency_THz,"
                + "side,order,efficiency,amplitude_re,amplitude_im",
            "8.0,µ.csv,TM,30.0,1.0,reflected,0,0.125,0.5,-0.5",
            "8.0,µ.csv,TM,30.0,1.0,transmitted,-12,0.25,0.0,1.0",
            "8.0,µ.csv,TM,30.0,2.0,reflected,0,0.1111111111111111,0.5,-0.5");
  }

  @Test
  void generalOrdersHaveTwoIndicesAndTwoAmplitudes() throws IOException {
    Sweep sweep = MadeUpRows.sweep(2, true);
    assertThat(csv(sweep, MadeUpRows.waveColumns(sweep), Contents.ORDERS, new Shard(6, 8)).lines())
        .containsExactly(
            "period_um,envelope,polarization,angle_deg,frequency_THz,side,order_x,order_y,"
                + "efficiency,efficiency_tm,efficiency_te,"
                + "amplitude_tm_re,amplitude_tm_im,amplitude_te_re,amplitude_te_im",
            "8.0,µ.csv,TM,30.0,1.0,reflected,0,0,0.25,0.125,0.125,0.5,-0.5,0.25,0.25",
            "8.0,µ.csv,TM,30.0,1.0,transmitted,-12,3,0.25,0.25,0.0,0.0,1.0,0.0,0.0");
  }

  @Test
  void extraColumnsFollowTheStatusAndHoldOnlySpecularOrders() throws IOException {
    Sweep sweep = MadeUpRows.sweep(2, true);
    assertThat(csv(sweep, MadeUpRows.waveColumns(sweep), Contents.RESULTS, new Shard(6, 8)).lines())
        .containsExactly(
            "period_um,envelope,polarization,angle_deg,frequency_THz,R,T,A,error,status,"
                + "r_tm_re,r_tm_im,r_te_re,r_te_im,t_tm_re,t_tm_im,t_te_re,t_te_im,"
                + "kerr_deg,faraday_deg,kerr_ellipticity_deg,faraday_ellipticity_deg",
            "8.0,µ.csv,TM,30.0,1.0,0.125,0.25,0.625,,fixed,"
                + "0.5,-0.5,0.25,0.25,0.0,0.0,0.0,0.0,,,45.0,");
  }

  @Test
  void anEmptyShardStillHasItsHeader() throws IOException {
    assertThat(csv(Contents.RESULTS, new Shard(0, 100))).hasLineCount(1);
  }

  @ParameterizedTest
  @CsvSource({
    "RESULTS,CSV,false",
    "RESULTS,NPY,false",
    "ORDERS,CSV,false",
    "ORDERS,NPY,false",
    "RESULTS,CSV,true",
    "RESULTS,NPY,true",
    "ORDERS,CSV,true",
    "ORDERS,NPY,true"
  })
  void nothingIsAllocatedForARow(Contents contents, TableFormat format, boolean everyColumn) {
    Sweep sweep = MadeUpRows.sweep(2500, everyColumn);
    Rows rows = new MadeUpRows(sweep, 0, 10_000);
    RowEncoder encoder =
        new RowEncoder(
            sweep, everyColumn ? MadeUpRows.waveColumns(sweep) : List.of(), contents, format);
    encoder.encode(rows);
    ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = thread.getCurrentThreadAllocatedBytes();
    encoder.encode(rows);
    assertThat(thread.getCurrentThreadAllocatedBytes() - before).isLessThan(rows.count());
  }

  private static String csv(Contents contents, Shard shard) throws IOException {
    return csv(MadeUpRows.sweep(2), List.of(), contents, shard);
  }

  private static String csv(Sweep sweep, List<ExtraColumn> extras, Contents contents, Shard shard)
      throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    TableStream table = new TableStream(sweep, extras, shard, contents, TableFormat.CSV, out);
    MadeUpRows.feed(sweep, shard.from(sweep.size()), shard.to(sweep.size()), table);
    table.finish();
    return out.toString(UTF_8);
  }
}
