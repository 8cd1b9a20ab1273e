// The other end of user_code.ts. It answers every errand, since the harness sleeps until it does.
import { messageOf } from "../input/errors.ts";
import { Mailbox } from "./mailbox.ts";
import { Pool } from "./process/pool.ts";
import type { Outcome } from "./process/protocol.ts";
import type { Errand } from "./user_code.ts";

self.onmessage = async ({ data }: MessageEvent<SharedArrayBuffer>) => {
  const [mailbox, pool] = [new Mailbox(data), new Pool({})];
  const answer = (outcome: Outcome | null): void => mailbox.sendText(JSON.stringify(outcome));
  for (let errand: Errand; (errand = JSON.parse(mailbox.receiveText()));) {
    try {
      let outcome!: Outcome;
      await pool.run(errand.assignment, [errand.task], (one) => outcome = one);
      answer(outcome);
    } catch (error) {
      answer({ status: "error", detail: messageOf(error) });
    }
  }
  await pool[Symbol.asyncDispose]().finally(() => answer(null));
};
