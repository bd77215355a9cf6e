package rouse.detect.stages;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/** Tables of numbers in a model file. */
final class JsonTables {
  private JsonTables() {}

  static JsonNode write(double[][] table) {
    ArrayNode rows = JsonNodeFactory.instance.arrayNode();
    for (double[] row : table) {
      ArrayNode cells = rows.addArray();
      for (double cell : row) {
        cells.add((float) cell);
      }
    }
    return rows;
  }

  /** Refuses a table of another size by IllegalArgumentException. */
  static double[][] read(JsonNode json, int rows, int columns) {
    double[][] table = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        JsonNode cell = json.path(row).path(column);
        boolean fits = json.size() == rows && json.path(row).size() == columns;
        if (!fits || !cell.isNumber() || !Float.isFinite(cell.floatValue())) {
          throw new IllegalArgumentException("a table of numbers is damaged");
        }
        table[row][column] = cell.floatValue();
      }
    }
    return table;
  }
}
