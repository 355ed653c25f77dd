import { nodeOnWindows } from "../node/windows.ts";
import type { WindowsRuntime } from "../windows.ts";

export const bunOnWindows: WindowsRuntime = { ...nodeOnWindows, stopsOn: ["SIGINT"] };
