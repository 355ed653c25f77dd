// Prints a flat bundle for start-up speed: a top level, and the parts that parts.mjs has chosen, each in a function that
// evaluates it once.
import { transformSync } from "esbuild";
import { layOut } from "./parts.mjs";
import { applyEdits, isBuild, readStatements, skipTables } from "./statements.mjs";

/**
 * Returns the code without its exports, and the local name of each export. `layout` is for `layOut`. With `textName`,
 * parts are kept as text, which an engine skips several times faster than code; stack traces then give them that file
 * name, with `firstLine` as the line of the code's first. The functions to compile ahead are put in brackets. V8
 * compiles those along with the module, which saves parsing them twice and gets them into Deno's cache of compiled code.
 */
export function split(flat, { textName, firstLine, ...layout }) {
  const text = skipTables(flat);
  const program = readStatements(text);
  const { top, parts, usual, ahead, cells, isForeign } = layOut(program, layout);
  const isCell = (name) => cells.changing.has(name) || cells.late.has(name);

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
      const isOnDemand = isAway && target.part && (!part || part === usual || isForeign(use) || target.isRare);
      if (isAway && !isOnDemand) imports.add(node.name);
      let value;
      if (cells.changing.has(node.name) || (isAway && cells.late.has(node.name)))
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
    const stores = ids.filter(({ name }) => isCell(name)).map(({ name }) => `\npartCells.${name} = ${name};`);
    return applyEdits(text, edits, start, end) + stores.join("");
  }

  let code = "var partCells = {};\nvar loadedParts = [];\n";
  // Functions go first, since one in brackets is not hoisted.
  top
    .toSorted((a, b) => b.isFunction - a.isFunction)
    .forEach((statement, index, all) => {
      if (statement.file !== all[index - 1]?.file) code += `// ${statement.file}\n`;
      code += `${minify(print(statement, new Set()))}\n`;
    });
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
    const body = part.statements.map((statement) => `${minify(print(statement, imports))}\n`).join("");
    const prologue = new Set(part === usual ? ["partCells.$usualHasBegun = true;\n"] : []);
    const parameters = new Set(["partCells"]);
    for (const name of imports) {
      const other = program.owners.get(name)?.part;
      if (other && !isCell(name)) prologue.add(`var ${name} = ${fromPart(name)};\n`);
      else if (other) prologue.add(`${other === usual ? "partCells.$usualHasBegun || " : ""}${other.load}();\n`);
      if (other || !isCell(name)) parameters.add(other?.load ?? name);
    }
    Object.assign(part, { body: [...prologue].join("") + body, parameters: [...parameters].join(", ") });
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
 * Puts a statement on one short line: every start reads each byte, also of code that it does not run.
 * Top-level names stay, so stack traces keep them.
 */
function minify(statement) {
  const options = { minifyWhitespace: true, minifySyntax: true, minifyIdentifiers: !/\bclass\b/.test(statement) };
  return transformSync(statement, { ...options, target: "node20" }).code.trimEnd();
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
