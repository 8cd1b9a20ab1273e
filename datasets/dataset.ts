import type { Family } from "../puzzles/family.ts";
import type { ReadFlags } from "../puzzles/text_forms.ts";
import type { TableStore } from "../solvers/tables.ts";
import type { InstanceList } from "./instance_list.ts";

export interface Dataset {
  /** What the `dataset` column holds. */
  name: string;
  /** What loads it again from anywhere: the canonical spec, or an absolute path. */
  spec: string;
  seed?: number;
  instances: InstanceList;
}

export interface ReadContext extends ReadFlags {
  /** The family of puzzles whose text does not say. */
  puzzle?: string;
  /** For puzzles that state none, if their family has it. */
  moveCost?: string;
  /** Default: the built-in ones. */
  families?: readonly Family[];
  /** The file being read. */
  file?: string;
}

export interface DatasetContext extends ReadContext {
  tables: TableStore;
}
