import { messageOf } from "../input/errors.ts";
import { byId } from "../reports/browser/dom.ts";

/** Runs an action of the user's, and shows what went wrong with it. */
export function action(run: () => Promise<void> | void): (event?: Event) => Promise<void> {
  return async (event) => {
    event?.preventDefault();
    byId("problem").textContent = "";
    try {
      await run();
    } catch (error) {
      if (error instanceof DOMException && error.name === "AbortError") return;
      byId("problem").textContent = messageOf(error);
      byId("problem").scrollIntoView({ block: "nearest" });
    }
  };
}
