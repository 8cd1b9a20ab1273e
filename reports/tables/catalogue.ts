import { TABLE_NAMES, type TableName } from "../../records/report_parts.ts";
import type { Analysis } from "../analysis/analysis.ts";
import { coverageTable, effortTable } from "./details.ts";
import { ratioTable } from "./ratios.ts";
import type { Table } from "./table.ts";
import { byLengthTable, countByLengthTable, instancesTable } from "./textbook.ts";

const TABLES: Record<TableName, (analysis: Analysis) => Table | undefined> = {
  "nodes-by-length": countByLengthTable,
  "by-length": byLengthTable,
  "instances": (analysis) => instancesTable(analysis, analysis.count),
  "instance-times": (analysis) => instancesTable(analysis, "time_ms"),
  "coverage": coverageTable,
  "effort": effortTable,
  "nodes-ratio": (analysis) => ratioTable(analysis, analysis.count),
  "time-ratio": (analysis) => ratioTable(analysis, "time_ms"),
  "length-ratio": (analysis) => ratioTable(analysis, "cost"),
};

/** Those of the wanted tables that have something to show. */
export function tablesOf(analysis: Analysis, wanted: readonly string[] = TABLE_NAMES): Table[] {
  return TABLE_NAMES.filter((name) => wanted.includes(name)).flatMap((name) =>
    TABLES[name](analysis) ?? []
  );
}
