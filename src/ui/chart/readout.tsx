import { type PointerEvent, useState } from 'react';
import styles from './chart.module.css';
import type { Frame, Line, Marks, Scales } from './plot-types.ts';
import { runsOf, valueAt } from './scales.ts';

export const pixelOf = (event: PointerEvent<SVGGraphicsElement>): number =>
  event.clientX - (event.currentTarget.ownerSVGElement?.getBoundingClientRect().left ?? 0);

/** The pointer is on a line when it is within this many pixels of it. */
const REACH = 14;

interface ReadoutProps {
  readonly frame: Frame;
  readonly marks: Marks;
  readonly scales: Scales;
}

function valuesAt(lines: readonly Line[], x: number, { longestStep }: Frame) {
  return lines.flatMap((line) => {
    const run = runsOf(line.points, longestStep).findLast(([first]) => first && first[0] <= x);
    const value = run && line.look !== 'dots' ? valueAt(run, x) : undefined;
    return value === undefined ? [] : [{ ...line, value }];
  });
}

/** Shows the lines' values at the pointer. Keyboard users get the same from the chart's table. */
export function Readout({ frame, marks: { lines, onPoint }, scales }: ReadoutProps) {
  const [pixel, setPixel] = useState<number>();
  const { area } = scales;
  const step = frame.x.leastStep ?? Number.EPSILON;
  const xAt = (offset: number) => Math.round(scales.fromPixel(offset) / step) * step;
  const at = pixel === undefined ? undefined : xAt(pixel);
  const toLeft = pixel !== undefined && pixel > area.x + area.width / 2;
  const inFront = lines.filter(({ look }) => look !== 'faint');
  const values = at === undefined ? [] : valuesAt(inFront, at, frame);

  function follow(event: PointerEvent<SVGGraphicsElement>) {
    setPixel(pixelOf(event));
    if (!onPoint) return;
    const top = event.currentTarget.ownerSVGElement?.getBoundingClientRect().top ?? 0;
    const [nearest] = valuesAt(lines, xAt(pixelOf(event)), frame)
      .map(({ name, value }) => ({ name, away: Math.abs(top + scales.y(value) - event.clientY) }))
      .filter(({ away }) => away <= REACH)
      .sort((a, b) => a.away - b.away);
    onPoint(nearest?.name);
  }

  function leave() {
    setPixel(undefined);
    onPoint?.(undefined);
  }

  return (
    <g data-unsaved>
      {at !== undefined && (
        <g className={styles.ink} transform={`translate(${scales.x(at)} ${area.y})`}>
          <path className={styles.rule} d={`M0 0V${area.height}`} />
          <text className={styles.label} textAnchor={toLeft ? 'end' : 'start'} y="1.2em">
            <tspan x={toLeft ? -7 : 7}>{frame.x.format(at)}</tspan>
            {values.map(({ name, ink, value }) => (
              <tspan key={name} className={styles[ink]} x={toLeft ? -7 : 7} dy="1.3em">
                {name} {frame.y.format(value)}
              </tspan>
            ))}
          </text>
        </g>
      )}
      <rect {...area} fill="transparent" onPointerMove={follow} onPointerLeave={leave} />
    </g>
  );
}
