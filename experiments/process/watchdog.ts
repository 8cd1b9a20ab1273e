// The second thread of a solver process. Time is up: it withdraws the search's allowance of nodes,
// which ends any search that counts, and the process lives on with its tables. Memory is exceeded,
// or the search goes on regardless: it reports the counters, and kills the process.
import type { Status } from "../../formats/results.ts";
import { Control, IDLE, killGroup, REHEARSAL, SEARCH, type SharedState } from "./control.ts";

const TICK_MS = 10;
/** How long a search that was told to stop may take to do so. */
const GRACE_MS = 250;
/** A pulse carries live counts, and its write fails once the harness has died. */
const PULSE_MS = 100;

function watch(control: Control): never {
  const { meter } = control;
  let seen = { serial: -1, since: 0, haltedAt: Infinity };
  let lastPulse = 0;

  function judge(): void {
    const now = performance.now();
    const { phase, serial, milliseconds, bytes } = control.phase;
    if (now - lastPulse >= PULSE_MS) {
      control.write({ type: "pulse", counts: phase === SEARCH ? meter.counts : undefined });
      lastPulse = now;
    }
    if (phase === IDLE) return;
    if (serial !== seen.serial) seen = { serial, since: now, haltedAt: Infinity };
    const elapsed = now - seen.since;
    if (phase === SEARCH && meter.halted) seen.haltedAt = Math.min(seen.haltedAt, now);
    else if (elapsed > milliseconds) control.markOverdue();

    let status: Status;
    if (Deno.memoryUsage().rss > bytes) status = "memory_limit";
    else if (elapsed > milliseconds + GRACE_MS || now > seen.haltedAt + GRACE_MS) {
      status = control.haltStatus;
    } else return;
    if (phase !== REHEARSAL) {
      const outcome = phase === SEARCH
        ? { status, ...meter.counts, time_ms: elapsed }
        : { status, setup_ms: elapsed, detail: "stopped during set-up" };
      control.write({ type: "outcome", outcome, last: true });
    }
    killGroup();
  }

  for (;;) {
    control.doze(TICK_MS);
    control.locked(judge);
  }
}

self.onmessage = ({ data }: MessageEvent<SharedState>) => {
  self.postMessage("watching");
  watch(new Control(data));
};
