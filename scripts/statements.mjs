// Reads a flat bundle from esbuild as a list of top-level statements, and what each needs of the others.
// esbuild gives no inner variable the name of a top-level one, so a name says what it refers to.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "acorn";
import { root } from "./runtimes.mjs";

const isFunction = (node) => /Function/.test(node.type);

/** Whether the statement holds one platform's compiled trampoline. */
export const isBuild = ({ file }) => file?.includes("/builds/") ?? false;

/** Whether the function is tagged `@rare` in its source `file`. esbuild may have added a number to its name. */
function isTaggedRare(file, name) {
  const tagged = readFileSync(join(root, file), "utf8").matchAll(/@rare\s+\*\/\s+[a-z ]*function (\w+)/g);
  return [...tagged].some(([, own]) => new RegExp(`^${own}\\d*$`).test(name));
}

/** Calls `visit(node, ancestors)`, nearest ancestor first, for `node` and all below it. */
function walk(node, visit, ancestors = []) {
  visit(node, ancestors);
  const line = [node, ...ancestors];
  for (const [key, value] of Object.entries(node)) {
    const isName = ((key === "key" || key === "property") && !node.computed) || key === "label" || key === "meta";
    if (!isName) for (const child of [value].flat()) if (child?.type) walk(child, visit, line);
  }
}

export function applyEdits(text, edits, start = 0, end = text.length) {
  let result = "";
  let position = start;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + edit.text;
    position = edit.end;
  }
  return result + text.slice(position, end);
}

function parseModule(text, onComment) {
  return parse(text, { ecmaVersion: "latest", sourceType: "module", onComment }).body;
}

/**
 * Turns `var masks = system.masks`, where `system` is one of two object literals, into a choice between the
 * two members. Otherwise whatever needs one member of a back end would need them all.
 */
export function skipTables(text) {
  const declarators = parseModule(text).flatMap((node) => node.declarations ?? []);
  const values = new Map(declarators.map(({ id, init }) => [id.name, init]));
  const member = (table, key) => {
    const { properties = [] } = values.get(table.name) ?? {};
    const isPlain = properties.every(({ type }) => type === "Property");
    const value = isPlain ? properties.find((property) => property.key.name === key)?.value : undefined;
    return value?.name ?? `${text.slice(table.start, table.end)}.${key}`;
  };
  const edits = declarators.flatMap(({ init }) => {
    const choice = init?.type === "MemberExpression" && !init.computed && values.get(init.object.name);
    if (choice?.type !== "ConditionalExpression") return [];
    const branches = [choice.consequent, choice.alternate];
    if (!branches.every(({ type }) => type === "Identifier")) return [];
    const [yes, no] = branches.map((table) => member(table, init.property.name));
    return {
      start: init.start,
      end: init.end,
      text: `${text.slice(choice.test.start, choice.test.end)} ? ${yes} : ${no}`,
    };
  });
  return applyEdits(text, edits);
}

function declaredBy(node) {
  if (node.id) return [node.id];
  const ids = [];
  for (const { id } of node.declarations ?? []) {
    walk(id, (inner, [parent]) => inner.type === "Identifier" && parent?.right !== inner && ids.push(inner));
  }
  return ids;
}

function isAssigned(node, [parent, ...above]) {
  if (parent.type === "UpdateExpression") return true;
  if (/^(Assignment|ForIn|ForOf)/.test(parent.type)) return parent.left === node;
  return (
    /^(ArrayPattern|RestElement)/.test(parent.type) || (parent.value === node && above[0].type === "ObjectPattern")
  );
}

/** The name of a system or a runtime, if a choice only takes the value `node` there. */
function hostOf(text, node, ancestors) {
  const [parent, , call] = ancestors;
  if (call?.callee?.name === "forRuntime" && parent.value === node) return parent.key.name;
  const line = [node, ...ancestors];
  const chosen = ({ test, consequent }) =>
    line.includes(consequent)
      ? /^(?:os|runtime) === "(win32|darwin|deno)"$/.exec(text.slice(test.start, test.end))?.[1]
      : undefined;
  return ancestors.map(chosen).find(Boolean);
}

/** The key, if `node` is or is in a member of an object literal that a top-level variable holds. */
function memberOf(node, ancestors) {
  const [property, object, declarator] = ancestors.slice(-4);
  if (object?.type !== "ObjectExpression" || declarator.type !== "VariableDeclarator") return undefined;
  if (property.type !== "Property" || property.computed) return undefined;
  return property.value === node || isFunction(property.value) ? property.key.name : undefined;
}

/** Returns the statements in order, and the local name of each export. */
export function readStatements(text) {
  const comments = [];
  const body = parseModule(text, comments);
  const files = comments.filter(({ value, start }) => (text[start - 1] ?? "\n") === "\n" && /^ \S+\.ts$/.test(value));
  const exported = body.flatMap((node) => node.specifiers ?? []);
  const statements = body
    .filter((node) => !node.specifiers)
    .map((node, position) => ({
      node,
      position,
      file: files.findLast(({ start }) => start < node.start)?.value.trim(),
      isFunction: isFunction(node),
      ids: declaredBy(node),
      /** Its uses of top-level names. */
      uses: [],
      /** The keys that it reads of any object. */
      reads: [],
      /** Its functions that are expressions, which methods are not. */
      closures: [],
      needsModule: false,
    }));
  const owners = new Map(statements.flatMap((statement) => statement.ids.map(({ name }) => [name, statement])));
  for (const statement of statements) {
    statement.isRare = statement.isFunction && isTaggedRare(statement.file, statement.node.id.name);
    walk(statement.node, (node, ancestors) => {
      const [parent] = ancestors;
      const member = memberOf(node, ancestors);
      const key = node.type === "MemberExpression" ? node.property : parent?.type === "ObjectPattern" && node.key;
      if (key) statement.reads.push({ key: key.name ?? key.value, member });
      const isMethod = parent?.method || (parent?.kind ?? "init") !== "init";
      if (/FunctionExpression/.test(node.type) && !isMethod) statement.closures.push(node);
      if (node.type === "MetaProperty" || node.name === "__filename") statement.needsModule = true;
      const target = node.type === "Identifier" && !statement.ids.includes(node) && owners.get(node.name);
      if (!target) return;
      const isMemberValue = member !== undefined && ancestors.length === 4;
      statement.uses.push({
        node,
        target,
        /** Set if the use only matters to whoever calls that member. */
        member: isMemberValue && !target.isFunction ? undefined : member,
        isMemberValue,
        host: isBuild(target) ? target.file : hostOf(text, node, ancestors),
        /** All that `forRuntime` is given is evaluated, whichever runtime it is for. */
        isForRuntime: ancestors[2]?.callee?.name === "forRuntime",
        isCalled: parent.type === "CallExpression" && parent.callee === node,
        isAssigned: isAssigned(node, ancestors),
        parent,
      });
    });
  }
  return { statements, owners, exports: new Map(exported.map(({ exported, local }) => [exported.name, local.name])) };
}
