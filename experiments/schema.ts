// `deno task schema` writes experiment.schema.json from the schema that checks experiments.
import { z } from "zod";
import { experimentSchema } from "./experiment_schema.ts";

export const SCHEMA_FILE = new URL("../experiment.schema.json", import.meta.url);

export function schemaText(): string {
  const schema = z.toJSONSchema(experimentSchema, { target: "draft-7" });
  return `${JSON.stringify({ title: "A puzzlebench experiment", ...schema }, null, 2)}\n`;
}

if (import.meta.main) Deno.writeTextFileSync(SCHEMA_FILE, schemaText());
