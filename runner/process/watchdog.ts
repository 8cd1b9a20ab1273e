// The second thread of a solver process. Time is up: it withdraws the search's allowance of nodes,
// which ends any search that counts, and the process lives on with its tables. Memory is exceeded,
// or the search goes on regardless: it reports the counters, and kills the process.
//
// It must never wait for the harness, which may be stopped. So it writes little.
import type { Status } from "../../records/rows.ts";
import { Control, IDLE, killGroup, SEARCH, type SharedState } from "./control.ts";
import { FreezeDetector } from "./freezes.ts";

const TICK_MS = 10;
/** How long a search that was told to stop may take to do so. */
const GRACE_MS = 250;
/** Live counts are sent this often at first, and then ever less often, so that they fill no pipe. */
const PULSE_MS = 100;
const PULSE_SHARE = 1 / 20;

function isAlive(harness: number): boolean {
  if (Deno.build.os !== "windows") return Deno.ppid === harness;
  try {
    Deno.kill(harness, 0);
    return true;
  } catch {
    return false;
  }
}

function watch(state: SharedState): never {
  const control = new Control(state);
  const { meter } = control;
  const freezes = new FreezeDetector(TICK_MS);
  let seen = { serial: -1, since: 0, haltedAt: Infinity, pulsedAt: 0 };

  function judge(): void {
    control.frozen += freezes.frozenSinceLastCheck();
    const now = performance.now() - control.frozen;
    const { phase, serial, milliseconds, bytes } = control.phase;
    if (!isAlive(state.harness)) killGroup();
    if (phase === IDLE) return;
    if (serial !== seen.serial) seen = { serial, since: now, haltedAt: Infinity, pulsedAt: now };
    const elapsed = now - seen.since;
    const isPulseDue = now - seen.pulsedAt >= PULSE_MS + elapsed * PULSE_SHARE;
    if (state.pulses && phase === SEARCH && isPulseDue) {
      control.write({ type: "pulse", counts: meter.counts });
      seen.pulsedAt = now;
    }
    if (phase === SEARCH && meter.halted) seen.haltedAt = Math.min(seen.haltedAt, now);
    else if (elapsed > milliseconds) control.markOverdue();

    let status: Status;
    if (Deno.memoryUsage().rss > bytes) status = "memory_limit";
    else if (elapsed > milliseconds + GRACE_MS || now > seen.haltedAt + GRACE_MS) {
      status = control.haltStatus;
    } else return;
    control.die(
      phase === SEARCH
        ? { status, time_ms: elapsed }
        : { status, setup_ms: elapsed, detail: "stopped during set-up" },
    );
  }

  for (;;) {
    if (control.awaitWork()) freezes.frozenSinceLastCheck(); // To be idle is not to be frozen.
    control.doze(TICK_MS);
    control.locked(judge);
    control.announceCheck();
  }
}

self.onmessage = ({ data }: MessageEvent<SharedState>) => {
  self.postMessage("watching");
  watch(data);
};
