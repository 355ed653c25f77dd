// This file draws the round-trip times as cumulative distributions, with one panel for each runtime.
import type { Latency } from "./latency.ts";

const PANEL = { width: 250, height: 190, gap: 40, left: 56, top: 92 };

interface Series {
  label: string;
  style: string;
  pick(rows: Latency[], runtime: string): Latency | undefined;
}

const find = (rows: Latency[], runtime: string, way: string): Latency | undefined =>
  rows.find((row) => row.runtime === runtime && row.way === way);

const SERIES: Series[] = [
  {
    label: "C event loop",
    style: 'stroke="#57606a" stroke-width="1.5" stroke-dasharray="4 3"',
    pick: (rows) => find(rows, "C", "event loop"),
  },
  {
    label: "built-in listener",
    style: 'stroke="#d55e00" stroke-width="2"',
    pick: (rows, runtime) => find(rows, runtime, "built-in"),
  },
  {
    label: "sigwire on()",
    style: 'stroke="#0072b2" stroke-width="2"',
    pick: (rows, runtime) => find(rows, runtime, "on"),
  },
];

function text(x: number, y: number, content: string, more = ""): string {
  return `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" ${more}>${content}</text>`;
}

function panel(rows: Latency[], runtime: string, index: number, step: number, steps: number): string[] {
  const left = PANEL.left + index * (PANEL.width + PANEL.gap);
  const x = (micros: number): number => left + (micros / (step * steps)) * PANEL.width;
  const y = (percent: number): number => PANEL.top + PANEL.height * (1 - percent / 100);
  const parts = [
    text(
      left,
      PANEL.top - 10,
      runtime.replace(/^./, (first) => first.toUpperCase()),
      'font-weight="bold" font-size="14"',
    ),
  ];
  for (const percent of [0, 25, 50, 75, 100]) {
    parts.push(`<path d="M${left} ${y(percent)}h${PANEL.width}" stroke="#d8dee4"/>`);
    if (index === 0) parts.push(text(left - 8, y(percent) + 4, `${percent}%`, 'text-anchor="end"'));
  }
  for (let tick = 0; tick <= steps; tick++)
    parts.push(text(x(tick * step), y(0) + 17, String(tick * step), 'text-anchor="middle"'));
  parts.push(text(left + PANEL.width / 2, y(0) + 36, "µs", 'text-anchor="middle"'));
  for (const { style, pick } of SERIES) {
    const shown = pick(rows, runtime)?.percentiles.filter((micros) => micros <= step * steps) ?? [];
    const points = shown.map((micros, rank) => `${x(micros).toFixed(1)},${y(rank + 1).toFixed(1)}`);
    if (points.length > 0) parts.push(`<polyline points="${points.join(" ")}" fill="none" ${style}/>`);
  }
  return parts;
}

export function drawChart(rows: Latency[], runtimes: readonly string[]): string {
  const width = Math.max(600, PANEL.left + runtimes.length * (PANEL.width + PANEL.gap) - 16);
  const height = PANEL.top + PANEL.height + 50;
  const slowest = Math.max(
    ...runtimes.flatMap((runtime) => SERIES.map(({ pick }) => pick(rows, runtime)?.percentiles[94] ?? 0)),
  );
  const step = [1, 2, 5, 10, 20, 50, 100, 200].find((candidate) => candidate * 6 >= slowest) ?? 1000;
  const measured = SERIES.filter(({ pick }) => runtimes.some((runtime) => pick(rows, runtime)));
  const legend = measured.reverse().flatMap(({ label, style }, index) => {
    const left = PANEL.left + index * 160;
    return [`<path d="M${left} 48h24" ${style}/>`, text(left + 30, 52, label)];
  });
  const title = "Share of signals answered within a given time (further left is faster)";
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}" font-family="sans-serif" font-size="12" fill="#24292f" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    text(PANEL.left, 26, title, 'font-size="15" font-weight="bold"'),
    ...legend,
    ...runtimes.flatMap((runtime, index) => panel(rows, runtime, index, step, Math.ceil(slowest / step))),
    "</svg>\n",
  ].join("\n");
}
