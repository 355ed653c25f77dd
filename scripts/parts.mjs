// Decides where each statement of a flat bundle goes: to the top level, or into a part that is evaluated when it is
// first needed. It only decides where code goes: every export works on every runtime and system, wherever its code is.

/** `checkSignals` is here since a call through a stand-in would cost more than the check. */
const USUAL_EXPORTS = ["on", "onShutdown", "checkSignals"];
/** A front is a folder, such as bun-start/, whose versions of these exports need less code than the general ones. */
const FRONT_EXPORTS = ["on", "checkSignals"];
/** The files of the exports that need little more than `on` does, so that their users need not wait for the rest. */
const LIGHT_FILES = /\/(names|handlers|send|abort-on|wait-for|stream|flag|on-suspend|exit-on-broken-pipe)\.ts$/;
/** The entries to what nothing needs while the module is evaluated: two groups of exports, and `@rare` functions. */
const [LIGHT, REST, RARE] = ["light", "rest", "rare"];
/** Behind a front, the part for what would otherwise be at the top level. */
const USUAL = "usual";

/** Adds to `found` all that `starts` need, other than by the uses that `isFollowed` refuses. */
function reach(starts, isFollowed, found = new Set()) {
  for (const statement of starts) found.add(statement);
  for (const statement of found) for (const use of statement.uses) if (isFollowed(use)) found.add(use.target);
  return found;
}

/** The statements that `wanted` need at the top level. A member of an object counts once its key is read anywhere. */
function findEager({ statements, owners, exports }, isForeign, wanted, more = []) {
  // A stand-in would not be equal to the function itself.
  const passedAround = statements.flatMap(({ uses }) => uses.filter((use) => !use.isCalled).map((use) => use.target));
  const starts = [
    ...more,
    ...statements.filter(({ ids, needsModule }) => ids.length === 0 || needsModule),
    ...[...exports]
      .filter(([name, local]) => {
        const owner = owners.get(local);
        return wanted.includes(name) || !owner.isFunction || passedAround.includes(owner);
      })
      .map(([, local]) => owners.get(local)),
  ];
  const keys = new Set([undefined]);
  const isUsual = (use) => keys.has(use.member) && !use.target.isRare;
  for (let known = 0; known !== keys.size; ) {
    known = keys.size;
    // With the code for other hosts, which may call a member while the module is evaluated.
    for (const { reads } of reach(starts, isUsual)) {
      for (const { key, member } of reads) if (keys.has(member)) keys.add(key);
    }
  }
  return reach(starts, (use) => isUsual(use) && !isForeign(use));
}

/**
 * The statements of `eager` that a front needs. Those include what its choices of other hosts' code need, since the usual
 * part cannot be evaluated before the front has been.
 */
function findFront(program, eager, isForeign) {
  const own = findEager(program, isForeign, FRONT_EXPORTS);
  const choices = [...own].flatMap(({ uses }) => uses.filter(isForeign).map(({ target }) => target));
  const needed = [...reach(choices, ({ target }) => !own.has(target))].filter((statement) => eager.has(statement));
  return findEager(program, isForeign, FRONT_EXPORTS, needed);
}

/**
 * Gives each other statement a `part`. Statements share one if the same entries lead to them, so parts never
 * need each other in a circle. An entry is LIGHT, REST, RARE, or one file's choice of another host's code.
 */
function assignParts({ statements, owners, exports }, eager, top, isForeign) {
  const isDeferred = (use) => isForeign(use) || use.target.isRare;
  const isLazy = (use) => !eager.has(use.target);
  const lazyExports = [...exports.values()].map((local) => owners.get(local)).filter((owner) => !eager.has(owner));
  const entries = new Map([
    [LIGHT, { starts: lazyExports.filter(({ file }) => LIGHT_FILES.test(file)), position: Infinity }],
    [REST, { starts: lazyExports.filter(({ file }) => !LIGHT_FILES.test(file)), position: Infinity }],
    [RARE, { starts: [], position: Infinity }],
  ]);
  const used = reach([...eager, ...lazyExports], () => true);
  for (const statement of statements.filter((each) => used.has(each))) {
    for (const use of statement.uses.filter(isLazy)) {
      if (!isDeferred(use) && !eager.has(statement)) continue;
      // What a front takes is kept apart, so that nothing in its part needs the usual one.
      const place = top !== eager && top.has(statement) ? `the front's ${statement.file}` : statement.file;
      const name = isForeign(use) ? `${use.host} in ${place}` : RARE;
      if (!entries.has(name)) entries.set(name, { starts: [], position: statement.position });
      entries.get(name).starts.push(use.target);
    }
  }
  for (const entry of entries.values()) entry.reached = reach(entry.starts, (use) => isLazy(use) && !isDeferred(use));
  const parts = new Map();
  for (const statement of statements.filter((each) => used.has(each) && !eager.has(each))) {
    const leading = [...entries].filter(([, { reached }]) => reached.has(statement));
    const title = leading.map(([name]) => name).join(", ");
    if (!parts.has(title)) {
      const earliest = Math.min(...leading.map(([, { position }]) => position));
      parts.set(title, { title, earliest, load: `loadPart${parts.size}`, statements: [], exports: new Set() });
    }
    statement.part = parts.get(title);
    statement.part.statements.push(statement);
  }
  return [...parts.values()];
}

/**
 * The variables that a part cannot take by value. `changing` ones are assigned to. `late` ones get their value after a
 * part that uses them may have been loaded.
 */
function findCells(statements, usual, isForeign) {
  const assigned = new Set(
    statements.flatMap(({ uses }) => uses.filter((use) => use.isAssigned).map((use) => use.node.name)),
  );
  const cells = { changing: new Set(), late: new Set() };
  for (const { part, uses } of statements) {
    for (const use of uses.filter(({ target }) => target.part !== part)) {
      const { node, target } = use;
      if (assigned.has(node.name)) cells.changing.add(node.name);
      if (!part || isForeign(use)) continue;
      const isUnset = !target.part && !target.isFunction && target.position >= part.earliest;
      // The usual part loads a host's part in the middle of its own evaluation.
      if (isUnset || (target.part === usual && part.earliest < Infinity)) cells.late.add(node.name);
    }
  }
  return cells;
}

/**
 * What `on` and `onShutdown` can reach on `hosts`, short of functions that are tagged `@rare`, stays at the top level.
 * With a `front`, the folder of a quicker `on`, only what that reaches stays, and the rest of it makes the `usual` part.
 * Gives each statement in a part its `part`. `ahead` are those that `compilesAhead.exports` reach on its `host`.
 */
export function layOut(program, { hosts, front, compilesAhead }) {
  const isForeignTo = (own) => (use) => use.host !== undefined && !own.includes(use.host);
  const isForeign = isForeignTo(hosts);
  const waysOutOfFront = program.statements.filter(({ file, isRare }) => front && isRare && file.startsWith(front));
  const eager = findEager(program, isForeign, USUAL_EXPORTS, waysOutOfFront);
  const top = front ? findFront(program, eager, isForeign) : eager;
  const ahead = compilesAhead
    ? findEager(program, isForeignTo([compilesAhead.host]), compilesAhead.exports ?? USUAL_EXPORTS)
    : new Set();
  const parts = assignParts(program, eager, top, isForeign);

  const statements = program.statements.filter((statement) => eager.has(statement) && !top.has(statement));
  const usual = { title: USUAL, earliest: Infinity, load: `loadPart${parts.length}`, statements, exports: new Set() };
  for (const statement of statements) statement.part = usual;
  if (front) parts.push(usual);

  const kept = program.statements.filter((statement) => top.has(statement) || statement.part);
  const cells = findCells(kept, usual, isForeign);
  return { top: kept.filter(({ part }) => !part), parts, usual, ahead, cells, isForeign };
}
