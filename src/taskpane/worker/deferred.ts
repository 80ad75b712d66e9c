type Job = (...values: never[]) => unknown;

/** The named jobs of a group whose code is fetched on first use, which keeps the pane's first load small. */
export function deferred<Group extends Record<Name, Job>, Name extends keyof Group>(
  load: () => Promise<Group>,
  names: Name[],
): { [Key in Name]: (...values: Parameters<Group[Key]>) => Promise<Awaited<ReturnType<Group[Key]>>> } {
  const entries = names.map((name) => [name, async (...values: never[]) => (await load())[name](...values)]);
  return Object.fromEntries(entries);
}
