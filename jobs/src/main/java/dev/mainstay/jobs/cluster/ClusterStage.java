package dev.mainstay.jobs.cluster;

import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.stage.Stage;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;

/** Fits every peer group's wear, one group to a call on the executors. */
public final class ClusterStage implements Stage {
  @Override
  public String name() {
    return "cluster";
  }

  @Override
  public List<Table<?>> reads() {
    return List.of(InspectedItem.TABLE);
  }

  @Override
  public List<Table<?>> writes() {
    return List.of(WornItem.TABLE, Cluster.TABLE, Condition.TABLE, SignalWeight.TABLE);
  }

  @Override
  public void run(Run run) {
    ClusterSettings settings = ClusterSettings.of(run);
    Records<ClusterOutput> findings =
        run.store().isEmpty(InspectedItem.TABLE)
            ? Records.of(run.spark(), ClusterOutput.class, List.<ClusterOutput>of())
            : run.read(InspectedItem.TABLE)
                .flatMapGroups(
                    inspected -> inspected.item().profile().peerGroup(),
                    ClusterOutput.class,
                    group -> GroupWear.findings(group, settings))
                .cached();
    run.write(WornItem.TABLE, findings.as(WornItem.class));
    run.write(
        findings,
        List.of(
            new TableRows<>(
                Cluster.TABLE, each -> each instanceof Cluster row ? List.of(row) : List.of()),
            new TableRows<>(
                SignalWeight.TABLE,
                each -> each instanceof SignalWeight row ? List.of(row) : List.of()),
            new TableRows<>(
                Condition.TABLE,
                each -> each instanceof WornItem worn ? List.of(Condition.of(worn)) : List.of())));
    findings.release();
  }
}
