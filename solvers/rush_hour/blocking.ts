import type { Lot, Vehicle } from "../../puzzles/rush_hour/lot.ts";
import type { LotSpace } from "../../puzzles/rush_hour/space.ts";
import type { Estimator, Heuristic } from "../strategy.ts";

/** Whether the vehicle, at this place, stands on the primary one's line between `from` and `to`. */
function blocks(
  vehicle: Vehicle,
  place: number,
  primary: Vehicle,
  cols: number,
  from: number,
  to: number,
): boolean {
  const laneOf = ({ origin, isUpright }: Vehicle): number => isUpright ? origin : origin / cols;
  const [own, line] = [laneOf(vehicle), laneOf(primary)];
  if (vehicle.isUpright === primary.isUpright) {
    return own === line && place <= to && place + vehicle.length > from;
  }
  return own >= from && own <= to && place <= line && place + vehicle.length > line;
}

export const blocking: Heuristic<Lot> = {
  name: "blocking",
  summary: "0 at the exit; else 1, plus the vehicles between the primary one and the exit",
  puzzles: ["rush-hour"],
  options: {},
  admissible: true,
  consistent: true,
  prepare: ({ example: { vehicles, primary, exitPlace, cols } }): Estimator<LotSpace> => ({
    estimate(places) {
      const [back, front] = [places[primary], places[primary] + vehicles[primary].length - 1];
      if (exitPlace >= back && exitPlace <= front) return 0;
      const [from, to] = exitPlace > front ? [front + 1, exitPlace] : [exitPlace, back - 1];
      let h = 1;
      for (let at = 0; at < vehicles.length; at++) {
        h += +blocks(vehicles[at], places[at], vehicles[primary], cols, from, to);
      }
      return h;
    },
  }),
};
