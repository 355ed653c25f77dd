// Lays a flat bundle out for start-up speed. What `on` and `onShutdown` can reach, short of functions that are tagged
// `@rare`, stays at the top level. All else moves into parts, each of which is evaluated when it is first needed. The
// analysis only decides where code goes: every export works on every runtime and system, wherever its code is.
import { transformSync } from "esbuild";
import { applyEdits, isBuild, readStatements, skipTables } from "./statements.mjs";

/** `checkSignals` is here since a call through a stand-in would cost more than the check. */
const EAGER_EXPORTS = ["on", "onShutdown", "checkSignals"];
/** The files of the exports that need little more than `on` does, so that their users need not wait for the rest. */
const LIGHT_FILES = /\/(names|handlers|send|abort-on|wait-for|stream|flag|on-suspend|exit-on-broken-pipe)\.ts$/;
/** The entries to what nothing needs while the module is evaluated: two groups of exports, and `@rare` functions. */
const [LIGHT, REST, RARE] = ["light", "rest", "rare"];

/** Adds to `found` all that `starts` need, other than by the uses that `isFollowed` refuses. */
function reach(starts, isFollowed, found = new Set()) {
  for (const statement of starts) found.add(statement);
  for (const statement of found) for (const use of statement.uses) if (isFollowed(use)) found.add(use.target);
  return found;
}

/** The statements that `wanted` need at the top level. A member of an object counts once its key is read anywhere. */
function findEager({ statements, owners, exports }, isForeign, wanted = EAGER_EXPORTS) {
  // A stand-in would not be equal to the function itself.
  const passedAround = statements.flatMap(({ uses }) => uses.filter((use) => !use.isCalled).map((use) => use.target));
  const starts = [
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
 * Gives each other statement a `part`. Statements share one if the same entries lead to them, so parts never
 * need each other in a circle. An entry is LIGHT, REST, RARE, or one file's choice of another host's code.
 */
function assignParts({ statements, owners, exports }, eager, isForeign) {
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
      const name = isForeign(use) ? `${use.host} in ${statement.file}` : RARE;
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

/** The variables that a part cannot take by value, since they change or get their value after it is loaded. */
function findCells(statements, isForeign) {
  const assigned = new Set(
    statements.flatMap(({ uses }) => uses.filter((use) => use.isAssigned).map((use) => use.node.name)),
  );
  const cells = new Set();
  for (const { part, uses } of statements) {
    for (const use of uses.filter(({ target }) => target.part !== part)) {
      const { node, target } = use;
      const isLate = part && !target.part && !target.isFunction && target.position >= part.earliest;
      if (assigned.has(node.name) || (isLate && !isForeign(use))) cells.add(node.name);
    }
  }
  return cells;
}

/**
 * Returns the code without its exports, and the local name of each export. `hosts` are the runtimes whose own
 * code stays at the top level. With `textName`, parts are kept as text, which an engine skips several times
 * faster than code; stack traces then give them that file name, with `firstLine` as the line of the code's first.
 * `compilesAhead` names a `host` and perhaps `exports`, whose functions are put in brackets. V8 compiles those along with
 * the module. That saves parsing them twice, and is what gets them into Deno's cache of compiled code.
 */
export function split(flat, { hosts, compilesAhead, textName, firstLine }) {
  const text = skipTables(flat);
  const program = readStatements(text);
  const isForeignTo = (own) => (use) => use.host !== undefined && !own.includes(use.host);
  const isForeign = isForeignTo(hosts);
  const eager = findEager(program, isForeign);
  const ahead = findEager(program, isForeignTo([compilesAhead.host]), compilesAhead.exports);
  const parts = assignParts(program, eager, isForeign);
  const kept = program.statements.filter((statement) => eager.has(statement) || statement.part);
  const cells = findCells(kept, isForeign);

  const fromPart = (name) => {
    const { part } = program.owners.get(name);
    part.exports.add(name);
    return `${part.load}().${name}`;
  };

  /** `imports` gets the names that the statement's part takes by value. */
  function print(statement, imports) {
    const { ids, uses, closures, isFunction, part } = statement;
    const { start, end } = statement.node;
    const edits = uses.flatMap((use) => {
      const { node, target, parent } = use;
      const isAway = target.part !== part;
      const isOnDemand = isAway && target.part && (!part || isForeign(use) || target.isRare);
      if (isAway && !isOnDemand) imports.add(node.name);
      let value;
      if (cells.has(node.name))
        value = `${isOnDemand ? `(${target.part.load}(), partCells)` : "partCells"}.${node.name}`;
      else if (!isOnDemand) return [];
      else if (use.isForRuntime) value = `runtime === "${use.host}" && ${fromPart(node.name)}`;
      else if (use.isMemberValue || (target.isRare && !use.isCalled))
        value = `(...args) => ${fromPart(node.name)}(...args)`;
      else value = parent.type === "NewExpression" ? `(${fromPart(node.name)})` : fromPart(node.name);
      if (isOnDemand) imports.add(target.part.load);
      if (isOnDemand && use.isForRuntime) imports.add("runtime");
      return { start: node.start, end: node.end, text: parent.shorthand ? `${node.name}: ${value}` : value };
    });
    if (ahead.has(statement)) {
      const bracket = (inner, before = "", after = "") => [
        { start: inner.start, end: inner.start, text: `${before}(` },
        { start: inner.end, end: inner.end, text: `)${after}` },
      ];
      edits.push(...closures.flatMap((closure) => bracket(closure)));
      if (isFunction) edits.push(...bracket({ start, end }, `var ${ids[0].name} = `, ";"));
    }
    const stores = ids.filter(({ name }) => cells.has(name)).map(({ name }) => `\npartCells.${name} = ${name};`);
    return applyEdits(text, edits, start, end) + stores.join("");
  }

  function printAll(statements, imports, finish = (code) => code) {
    const heading = (index) =>
      statements[index].file === statements[index - 1]?.file ? "" : `// ${statements[index].file}\n`;
    return statements.map((statement, index) => `${heading(index)}${finish(print(statement, imports))}\n`).join("");
  }

  let code = "var partCells = {};\nvar loadedParts = [];\n";
  const top = kept.filter((statement) => eager.has(statement));
  // Functions go first, since one in brackets is not hoisted.
  code += printAll(
    top.toSorted((a, b) => b.isFunction - a.isFunction),
    new Set(),
  );
  code += "// Stand-ins for the exports whose code is in a part.\n";
  for (const local of program.exports.values()) {
    const { part, node } = program.owners.get(local);
    if (!part) continue;
    const required = node.params.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
    const names = node.params.slice(0, required === -1 ? undefined : required).map((_, index) => `_${index}`);
    code += `function ${local}(${names.join(", ")}) { return ${fromPart(local)}(...arguments); }\n`;
  }

  for (const part of parts) {
    const imports = new Set();
    const body = printAll(part.statements, imports, minify);
    const [elsewhere, parameters] = [[], ["partCells"]];
    for (const name of imports) {
      const other = program.owners.get(name)?.part;
      if (other) elsewhere.push(cells.has(name) ? `${other.load}();\n` : `var ${name} = ${fromPart(name)};\n`);
      if (!cells.has(name) || other) parameters.push(other?.load ?? name);
    }
    Object.assign(part, { body: elsewhere.join("") + body, parameters: [...new Set(parameters)].join(", ") });
  }
  if (textName) code += compiler(textName);
  parts.forEach(({ title, load, parameters, body, exports, statements }, index) => {
    const result = `return { ${[...exports].join(", ")} };\n`;
    code += `// For ${title}.\nfunction ${load}() {\n  return loadedParts[${index}] ??= `;
    // A build is not put in an inner function, since each function around it means another pass over its text.
    if (statements.every(isBuild)) code += `{\n${body.replace(/^var (\w+)=([^;]*);/m, "$1:$2")}};\n}\n`;
    else if (!textName) code += `evaluatePart();\nfunction evaluatePart() {\n${body}${result}}\n}\n`;
    else {
      const line = firstLine + code.split("\n").length - 1;
      const source = `(function (${parameters}) { "use strict";\n${body}${result}})`;
      code += `compilePart(${line}, [${source.split("\n").map(quote).join(",\n")}])(${parameters});\n}\n`;
    }
  });
  return { code, exports: program.exports };
}

/**
 * Puts a statement of a part on one short line: every start reads each byte, also of code that it does not run.
 * Top-level names stay, so stack traces keep them.
 */
function minify(statement) {
  const options = { minifyWhitespace: true, minifyIdentifiers: !/\bclass\b/.test(statement), target: "node20" };
  return transformSync(statement, options).code.trimEnd();
}

/** Engines skip a string without escapes several times faster than one with them, or a template. */
function quote(line) {
  return `'${line.replace(/['\\]/g, "\\$&")}'`;
}

/** The padding makes the lines in a stack trace those of the file. */
function compiler(name) {
  return `function compilePart(line, lines) {
  const source = "\\n".repeat(line - 1) + lines.join("\\n") + "\\n//# source" + "URL=${name}";
  try {
    return globalThis.eval(source);
  } catch {
    // Under --disallow-code-generation-from-strings.
    return builtin("vm").runInThisContext(source);
  }
}
`;
}
