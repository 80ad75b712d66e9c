import type { Town } from "../geography";
import type { TownMatch } from "../recognize";

export function townJson({ point, ...town }: Town): object {
  return { ...town, latitude: point.y, longitude: point.x };
}

/** Each address with where it was found, or else with the towns that it may mean. */
export function townsJson(matches: TownMatch[] | undefined): object[] | undefined {
  return matches?.map(({ text, towns, point }) =>
    point
      ? { address: text, town: towns[0]?.name, latitude: point.y, longitude: point.x }
      : { address: text, candidates: towns.map(townJson) },
  );
}
