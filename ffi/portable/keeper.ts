// Kills the tied trees when this process ends. Without native code, the keeper is a shell that acts when its stdin closes.

import { helpers } from "../base/helpers.ts";
import { untieWhenEmpty } from "../base/polling.ts";
import { shared } from "../base/shared.ts";
import { isRunning } from "./kill.ts";
import { refuse } from "./lacking.ts";
import { type Spawned, spawn } from "./spawn.ts";

/**
 * The arguments are this process's pid and the first root. Each line of input is "+" or "-" with a root's pid. A root
 * is remembered with its start time, so that a reused pid is not taken for it. Its session counts even after it has ended. `describe` prints the pid, the parent,
 * the session and the start time of one process or of all. The tree is stopped as it is found, and then killed.
 */
const SCRIPT = `trap '' HUP INT QUIT TERM TSTP
describe() {
  if [ -r /proc/$$/stat ]; then
    for file in /proc/\${1:-[0-9]*}/stat; do
      read -r line <"$file" && set -- \${line##*") "} && echo "\${line%% *} $2 $4 \${20}"
    done
  else
    /bin/ps -A -o pid= -o ppid= -o lstart= | while read -r pid parent start; do
      [ "\${1:-$pid}" = $pid ] && echo "$pid $parent 0 $start"
    done
  fi
}
tie() { ties="$ties,$1=$(describe $1 | { read -r _ _ _ start; echo "$start"; }),"; }
owner=$1
tie $2
while read -r sign root; do
  if [ $sign = + ]; then tie $root; continue; fi
  rest=\${ties#*",$root="}
  ties=\${ties%%",$root="*}\${rest#*,}
done
members=" "
for pass in 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20; do
  new=$(describe | while read -r pid parent session start; do
    case $members in *" $pid "*) continue ;; *" $parent "* | *" $session "*) ;;
      *) case $ties in *",$pid=$start,"*) ;; *",$session="*) ! kill -0 $session || continue ;; *) continue ;; esac ;;
    esac
    [ $pid = $$ ] || [ $pid = $owner ] || kill -STOP $pid
    [ $pid = $$ ] || { members="$members$pid "; printf '%s ' $pid; }
  done)
  [ -n "$new" ] || break
  members="$members$new"
done
for pid in $members; do [ $pid = $owner ] || kill -KILL $pid; done`;

interface Keeper {
  readonly shell: Spawned;
  ties: number;
}

const state = shared("portable.ties", { keeper: undefined as Keeper | undefined });

function retire(keeper: Keeper): void {
  if (state.keeper === keeper) state.keeper = undefined;
}

function startKeeper(root: number): Keeper {
  const words = ["/bin/sh", "-c", SCRIPT, "tree-keeper", String(process.pid), String(root)] as const;
  const keeper = { shell: spawn({ words, cwd: "/", env: {} }, { isDetached: true }), ties: 0 };
  const { pid = 0, ended } = keeper.shell;
  const forget = (): void => {
    helpers.delete(pid);
    retire(keeper);
  };
  ended.then(forget, forget);
  if (pid === 0) refuse("Tying a tree where /bin/sh cannot be started");
  helpers.add(pid);
  return keeper;
}

export function addTie(root: number): () => void {
  state.keeper?.shell.write(`+ ${root}\n`);
  state.keeper ??= startKeeper(root);
  const { keeper } = state;
  keeper.ties++;
  return untieWhenEmpty(root, isRunning, () => {
    keeper.shell.write(`- ${root}\n`);
    if (--keeper.ties > 0) return;
    keeper.shell.kill("SIGKILL");
    retire(keeper);
  });
}
