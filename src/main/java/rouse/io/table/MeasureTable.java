package rouse.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import rouse.Internal;
import rouse.io.BadFileException;
import rouse.study.EventType;

/**
 * A night without its signals: a row for each epoch, with its stage and a column {@code
 * LEAD_MEASURE} for each measure of each lead.
 *
 * @param leads by name, in the table's order: a row of measures for each epoch, NaN for empty cells
 */
@Internal
public record MeasureTable(List<EventType> stages, Map<String, List<float[]>> leads) {
  private static final String STAGE = "stage";

  /** Takes the leads that have all of these measures, and gives them in this order. */
  public static MeasureTable read(Path file, List<String> measures) throws IOException {
    Table table =
        Table.under(file, cells -> cells.contains(STAGE), new ArrayList<>())
            .orElseThrow(
                () -> new BadFileException(file, "is not a table of measures: it has no stage"));
    List<String> heading = table.heading();
    Map<String, int[]> columns = new LinkedHashMap<>();
    for (String name : heading) {
      String lead = name.substring(0, Math.max(0, name.lastIndexOf('_')));
      if (measures.stream().allMatch(measure -> heading.contains(lead + "_" + measure))) {
        columns.computeIfAbsent(
            lead, l -> measures.stream().mapToInt(m -> heading.indexOf(l + "_" + m)).toArray());
      }
    }
    MeasureTable night = new MeasureTable(new ArrayList<>(), new LinkedHashMap<>());
    table.forEachRow(row -> night.add(row, heading.indexOf(STAGE), columns));
    if (night.leads.isEmpty()) {
      throw new BadFileException(
          file, "has no rows of a lead with the measures " + String.join(", ", measures));
    }
    return night;
  }

  private void add(Row row, int stageColumn, Map<String, int[]> columns) throws BadFileException {
    stages.add(
        EventType.withId(row.text(stageColumn))
            .filter(EventType::isStage)
            .orElseThrow(
                () -> row.refuse(stageColumn, STAGE, "is none of W, N1, N2, N3, R and unscored")));
    for (Map.Entry<String, int[]> lead : columns.entrySet()) {
      float[] values = new float[lead.getValue().length];
      for (int i = 0; i < values.length; i++) {
        int column = lead.getValue()[i];
        values[i] = row.text(column).isEmpty() ? Float.NaN : (float) row.number(column, "measure");
      }
      leads.computeIfAbsent(lead.getKey(), name -> new ArrayList<>()).add(values);
    }
  }
}
