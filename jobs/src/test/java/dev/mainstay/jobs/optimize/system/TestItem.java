package dev.mainstay.jobs.optimize.system;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.time.TimePlanner;
import dev.mainstay.jobs.testing.TestSpark;
import org.jspecify.annotations.Nullable;

/** An item with a given life, changed one phrase at a time and then planned by itself. */
public final class TestItem {
  private final String name;
  private @Nullable LifeModel model;
  private Parameters.Costs costs = new Parameters.Costs(1_000.0, 10_000.0, null, null, null, null);
  private Parameters.Choice choice = Parameters.NONE.choice();
  private Parameters.Practice practice = Parameters.NONE.practice();
  private Parameters.Stop stop = Parameters.NONE.stop();
  private FittedItem.State state = FittedItem.State.aged(0, false);
  private double usage = 1;
  private boolean retired;

  public TestItem(String name, double shape, double scale) {
    this.name = name;
    this.model = LifeModel.certain(Weibull.of(shape, scale), RepairModel.RENEWAL);
  }

  public TestItem repaired(RepairModel repair) {
    model = LifeModel.certain(model.life(), repair);
    return this;
  }

  TestItem withoutModel() {
    model = null;
    return this;
  }

  public TestItem costing(
      @Nullable Double preventive, @Nullable Double corrective, @Nullable Double service) {
    costs = new Parameters.Costs(preventive, corrective, service, null, null, null);
    return this;
  }

  public TestItem choosing(@Nullable PolicyName policy, @Nullable Double riskWeight) {
    choice = new Parameters.Choice(policy, null, riskWeight, null);
    return this;
  }

  public TestItem intervals(@Nullable Double today, @Nullable Double least, @Nullable Double most) {
    practice = new Parameters.Practice(today, least, most, null, null, null, null);
    return this;
  }

  TestItem taking(
      @Nullable Double repair, @Nullable Double replaceFailed, @Nullable Double replaceWorking) {
    stop = new Parameters.Stop(null, null, repair, replaceFailed, replaceWorking);
    return this;
  }

  public TestItem aged(@Nullable Double age, boolean failed) {
    state = new FittedItem.State(age, age, failed, 0, age == null ? 0 : age, null);
    return this;
  }

  TestItem agedAtLeast(double age) {
    state = new FittedItem.State(null, null, false, 0, age, null);
    return this;
  }

  public TestItem running(double usage, boolean retired) {
    this.usage = usage;
    this.retired = retired;
    return this;
  }

  public ItemPlan plan() {
    Parameters none = Parameters.NONE;
    FittedItem item =
        FittedItem.given(
            new ItemProfile(
                new ItemKey(name, ItemKey.WHOLE), null, null, usage, retired, null, null, null),
            new Parameters(none.model(), choice, costs, practice, none.wear(), stop, null),
            model,
            state);
    return new TimePlanner(TestSpark.AS_OF, Seed.of(1), 0.01).plan(item, Question::answer);
  }
}
