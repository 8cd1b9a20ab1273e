// On Windows a job object holds a process and all that it starts, whatever they do.
import type { ProcessTree } from "./descendant.ts";

// From the Windows SDK's headers, for 64 bits.
const PROCESS_ID_LIST = 3;
const EXTENDED_LIMITS = 9;
const EXTENDED_LIMITS_BYTES = 144;
const LIMIT_FLAGS_AT = 16;
const KILL_ON_JOB_CLOSE = 0x2000;
const QUERY_AND_READ = 0x0400 | 0x0010;
const MEMORY_COUNTERS_BYTES = 72;
const WORKING_SET_AT = 16;
const MOST_PROCESSES = 4096;

const KERNEL = {
  GetCurrentProcess: { parameters: [], result: "pointer" },
  OpenProcess: { parameters: ["u32", "i32", "u32"], result: "pointer" },
  CloseHandle: { parameters: ["pointer"], result: "i32" },
  CreateJobObjectW: { parameters: ["pointer", "pointer"], result: "pointer" },
  AssignProcessToJobObject: { parameters: ["pointer", "pointer"], result: "i32" },
  SetInformationJobObject: { parameters: ["pointer", "i32", "buffer", "u32"], result: "i32" },
  QueryInformationJobObject: {
    parameters: ["pointer", "i32", "buffer", "u32", "pointer"],
    result: "i32",
  },
  K32GetProcessMemoryInfo: { parameters: ["pointer", "buffer", "u32"], result: "i32" },
  SetConsoleCtrlHandler: { parameters: ["pointer", "i32"], result: "i32" },
} as const;

let library: Deno.DynamicLibrary<typeof KERNEL> | undefined;
let job: Deno.PointerValue = null;

function kernel(): Deno.DynamicLibrary<typeof KERNEL>["symbols"] {
  return (library ??= Deno.dlopen("kernel32.dll", KERNEL)).symbols;
}

/** Puts this process in a job that ends when it does. */
export function holdInJob(): void {
  if (job) return;
  // This process shares the harness's console, or each program that it starts would open a window.
  // Ctrl-C is for the harness alone, and the children inherit this deafness.
  kernel().SetConsoleCtrlHandler(null, 1);
  job = kernel().CreateJobObjectW(null, null);
  const limits = new DataView(new ArrayBuffer(EXTENDED_LIMITS_BYTES));
  limits.setUint32(LIMIT_FLAGS_AT, KILL_ON_JOB_CLOSE, true);
  const isHeld = job &&
    kernel().SetInformationJobObject(job, EXTENDED_LIMITS, limits, limits.byteLength) &&
    kernel().AssignProcessToJobObject(job, kernel().GetCurrentProcess());
  if (!isHeld) throw new Error("Windows refused the job object that holds a solver to its limits");
}

export function windowsBytes(pid: number): number {
  const handle = kernel().OpenProcess(QUERY_AND_READ, 0, pid);
  if (!handle) return 0;
  const counters = new DataView(new ArrayBuffer(MEMORY_COUNTERS_BYTES));
  kernel().K32GetProcessMemoryInfo(handle, counters, counters.byteLength);
  kernel().CloseHandle(handle);
  return Number(counters.getBigUint64(WORKING_SET_AT, true));
}

export function windowsTree(): ProcessTree {
  holdInJob();
  // Two counts of 32 bits, the second of the ids that follow.
  const list = new BigUint64Array(1 + MOST_PROCESSES);
  return () => {
    list[0] = 0n;
    kernel().QueryInformationJobObject(job, PROCESS_ID_LIST, list, list.byteLength, null);
    const pids = Array.from(list.subarray(1, 1 + Number(list[0] >> 32n)), Number);
    return pids.filter((pid) => pid !== Deno.pid).map((pid) => {
      // Nothing forks here, so little is shared.
      const bytes = (): number => windowsBytes(pid);
      return { pid, bytes, ownBytes: bytes };
    });
  };
}
