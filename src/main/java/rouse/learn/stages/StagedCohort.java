package rouse.learn.stages;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import rouse.detect.stages.MeasuredLead;
import rouse.detect.stages.MeasuredNight;
import rouse.detect.stages.NightReader;
import rouse.detect.stages.Stager;
import rouse.detect.stages.Stages;
import rouse.detect.stages.WaveMeasures;
import rouse.io.BadFileException;
import rouse.io.InOrder;
import rouse.io.table.CohortTable;
import rouse.io.table.MeasureTable;
import rouse.learn.Cohort;
import rouse.learn.Night;
import rouse.learn.Progress;
import rouse.study.ChannelKind;
import rouse.study.EventType;
import rouse.study.MissingChannelException;

/**
 * People's staged nights.
 *
 * @param ofTables whether the members are tables of measures, not recordings
 */
public record StagedCohort(Cohort cohort, boolean ofTables) {
  public static final StagedCohort EMPTY = new StagedCohort(new Cohort(List.of()), false);

  /**
   * A member, measured.
   *
   * @param isClip whether it is too short to stage; its epochs are then those of {@link Clips}
   */
  record Item(Cohort.Member member, StagedNight staged, boolean isClip) {}

  /** Reads a cohort table of either kind. If it has no folds, they are drawn from the seed. */
  public static StagedCohort read(Path table, long seed) throws IOException {
    List<CohortTable.Entry> tables = CohortTable.readTables(table);
    return tables.isEmpty()
        ? new StagedCohort(Cohort.read(table, seed), false)
        : new StagedCohort(Cohort.of(tables, seed), true);
  }

  /** The same kind, with other members. */
  public StagedCohort with(Cohort others) {
    return new StagedCohort(others, ofTables);
  }

  /** Opens every recording once, so that a bad one stops the work early. Tells what was odd. */
  public List<String> check(Progress progress) throws IOException {
    List<String> warnings = new ArrayList<>();
    if (!ofTables) {
      cohort.stream(EventType.AROUSAL, progress, StagedCohort::oddities, warnings::addAll);
    }
    return warnings;
  }

  /** Does the work on all cores, and hands the results to the sink in the members' order. */
  <T> void stream(Progress progress, Function<Item, T> work, Consumer<T> sink) throws IOException {
    if (!ofTables) {
      cohort.stream(EventType.AROUSAL, progress, night -> work.apply(measure(night)), sink);
      return;
    }
    List<Cohort.Member> members = cohort.members();
    try (InOrder<Cohort.Member, T> results = new InOrder<>(members, m -> work.apply(read(m)))) {
      for (int done = 0; done < members.size(); done++) {
        progress.report("reading tables", done / (double) members.size());
        sink.accept(results.next());
      }
    }
  }

  private static List<String> oddities(Night night) throws MissingChannelException {
    NightReader.of(night.recording());
    List<String> warnings = new ArrayList<>(night.warnings());
    if (night.hypnogram().stagedEpochs() == 0) {
      warnings.add(night.member().scoring() + ": It holds no stages.");
    }
    return warnings;
  }

  private static Item measure(Night night) throws MissingChannelException {
    NightReader reader = NightReader.of(night.recording());
    if (!Stager.isLongEnough(night.recording())) {
      return new Item(night.member(), Clips.measure(night, reader.leads()), true);
    }
    MeasuredNight measured = reader.whole();
    int[] stages = Stages.of(night.hypnogram(), measured.epochs());
    return new Item(night.member(), new StagedNight(measured, stages), false);
  }

  private static Item read(Cohort.Member member) throws IOException {
    MeasureTable table = MeasureTable.read(member.recording(), WaveMeasures.NAMES);
    List<MeasuredLead> leads = new ArrayList<>();
    table
        .leads()
        .forEach(
            (name, rows) -> {
              ChannelKind kind = name.startsWith("eog") ? ChannelKind.EOG : ChannelKind.EEG;
              leads.add(MeasuredLead.ofTable(name, kind, rows.toArray(float[][]::new)));
            });
    if (leads.stream().noneMatch(lead -> lead.kind() == ChannelKind.EEG)) {
      throw new BadFileException(member.recording(), "has the measures of no EEG lead");
    }
    int[] stages = table.stages().stream().mapToInt(Stages.ALL::indexOf).toArray();
    StagedNight staged = new StagedNight(MeasuredNight.of(leads), stages);
    return new Item(member, staged.with(member.channels().kinds()), false);
  }
}
