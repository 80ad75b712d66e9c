import { makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import type { Language, Messages } from "../../messages";
import { rolesOf, type Route, routesWhere } from "../../problem";
import type { Found } from "../../recognize";
import { placeNames, type Ranges, type Solution } from "../../report";
import { Hint } from "../optimize/Ranges";
import { Choice } from "../shared/Choice";
import { useMessages } from "../shared/messages";
import type { Jobs } from "../worker/runner";
import { Awaited } from "./Awaited";
import { Sentences } from "./Sentences";

const useStyles = makeStyles({
  ends: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS, "> *": { flexGrow: 1, minWidth: 0 } },
});

/** The number of the place at each end, or "" for any. */
type Ends = Record<keyof Route, string>;

/** The numbers of the routes with these ends. */
function routesWith({ problem }: Found, ends: Ends): number[] {
  const fits = (end: string, place: number): boolean => end === "" || Number(end) === place;
  return routesWhere(problem, ({ from, to }) => fits(ends.from, from) && fits(ends.to, to));
}

/** The places that can be at each end of a route. */
function optionsOf(found: Found, messages: Messages): Record<keyof Route, [string, string][]> {
  const names = placeNames(found, messages);
  const { sends, receives } = rolesOf(found.problem, names.length);
  const those = (role: typeof sends): [string, string][] =>
    names.flatMap((name, place) => (role[place] ? [[String(place), name]] : []));
  return { from: those(sends), to: those(receives) };
}

export function PriceRanges(solution: Solution): ReactElement {
  const { found, plan } = solution;
  const work = useCallback((jobs: Jobs, language: Language) => jobs.ranges({ found, plan }, language), [found, plan]);
  return (
    <Awaited work={work}>
      {(all) => (all.ranges?.length === 0 ? <Text>{all.rangesNote}</Text> : <Picker {...solution} {...all} />)}
    </Awaited>
  );
}

/** Without `ranges` the problem is too large for them all, and both ends must be chosen. */
function Picker({ found, plan, ranges, caveat }: Solution & Ranges): ReactElement {
  const messages = useMessages();
  const { report, questions, questionsPane: words } = messages;
  const styles = useStyles();
  const options = useMemo(() => optionsOf(found, messages), [found, messages]);
  const [ends, setEnds] = useState<Ends>({ from: "", to: "" });
  const ready = !!ranges || (ends.from !== "" && ends.to !== "");
  const routes = useMemo(() => (ready ? routesWith(found, ends) : []), [ready, found, ends]);
  const work = useCallback(
    (jobs: Jobs, language: Language) => jobs.ranges({ found, plan }, language, routes),
    [found, plan, routes],
  );
  const wanted = new Set(routes);
  const sentencesOf = ({ ranges: some = [] }: Pick<Ranges, "ranges">): string[] =>
    some.flatMap(({ carriage, sentence }) => (wanted.has(carriage.route) ? sentence : []));
  return (
    <>
      <Hint text={[ranges ? words.onePrice : questions.oneAtATime, caveat].filter(Boolean).join(" ")} />
      <div className={styles.ends}>
        {(["from", "to"] as const).map((end) => (
          <Choice
            key={end}
            label={report[end]}
            value={ends[end]}
            none={ranges ? words.anyPlace : words.pickPlace}
            options={options[end]}
            onChange={(place) => setEnds({ ...ends, [end]: place })}
          />
        ))}
      </div>
      {ready && routes.length === 0 && <Text>{words.noRoute}</Text>}
      {ranges && <Sentences key={`${ends.from} ${ends.to}`} sentences={sentencesOf({ ranges })} />}
      {!ranges && routes.length > 0 && (
        <Awaited work={work}>{(some) => <Sentences sentences={sentencesOf(some)} />}</Awaited>
      )}
    </>
  );
}
