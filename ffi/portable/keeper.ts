// Kills the tied trees when this process ends. Without native code, the keeper is a shell that acts when its stdin closes.

import { helpers } from "../base/helpers.ts";
import { shared } from "../base/shared.ts";
import { refuse } from "./lacking.ts";
import { type Spawned, spawn } from "./spawn.ts";

/**
 * The arguments are this process's pid and the first root. Each line of input is "+" or "-" with a root's pid. A root
 * is remembered with its start time, so that a reused pid is not taken for it. `describe` prints the pid, the parent,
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
      *) case $ties in *",$pid=$start,"*) ;; *) continue ;; esac ;;
    esac
    [ $pid = $$ ] || [ $pid = $owner ] || kill -STOP $pid
    [ $pid = $$ ] || { members="$members$pid "; printf '%s ' $pid; }
  done)
  [ -n "$new" ] || break
  members="$members$new"
done
for pid in $members; do [ $pid = $owner ] || kill -KILL $pid; done`;

const state = shared("portable.ties", { keeper: undefined as Spawned | undefined, count: 0 });

function startKeeper(root: number): Spawned {
  const words = ["/bin/sh", "-c", SCRIPT, "tree-keeper", String(process.pid), String(root)] as const;
  const keeper = spawn({ words, cwd: "/", env: {} }, { isDetached: true });
  const { pid = 0 } = keeper;
  const forget = (): void => void helpers.delete(pid);
  keeper.ended.then(forget, forget);
  if (pid === 0) refuse("Tying a tree where /bin/sh cannot be started");
  helpers.add(pid);
  return keeper;
}

export function addTie(root: number): () => void {
  state.keeper?.write(`+ ${root}\n`);
  state.keeper ??= startKeeper(root);
  state.count++;
  return () => {
    state.keeper?.write(`- ${root}\n`);
    if (--state.count > 0) return;
    state.keeper?.kill("SIGKILL");
    state.keeper = undefined;
  };
}
