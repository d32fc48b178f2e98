import clsx from 'clsx';
import { useId } from 'react';
import styles from './chart.module.css';
import { heightOfHandles } from './handle-places.ts';
import { Levels } from './levels.tsx';
import { lineClass } from './line-class.ts';
import type { Frame, Marks, Point, Scales } from './plot-types.ts';
import { runsOf, valueAt, ysOf } from './scales.ts';

const BACKDROP_HEIGHT = 0.5;
/** Half the width of a label's usual letter, in em. */
const HALF_LETTER = 0.3;
/** Room for a dot or a thick line on the edge. */
const BLEED = 5;

const tenths = (pixel: number): number => Math.round(10 * pixel) / 10;

const pathOf = (points: readonly Point[], { x, y }: Pick<Scales, 'x' | 'y'>): string =>
  points
    .map((point, index) => `${index ? 'L' : 'M'}${tenths(x(point[0]))} ${tenths(y(point[1]))}`)
    .join('');

const areaOf = (points: readonly Point[], scales: Pick<Scales, 'x' | 'y'>): string =>
  points.length > 1
    ? `${pathOf([[points[0]?.[0] ?? 0, 0], ...points, [points.at(-1)?.[0] ?? 0, 0]], scales)}Z`
    : '';

/** A single point is drawn as a very short line, so that it is visible. */
const linePath = (runs: readonly Point[][], scales: Scales): string =>
  runs.map((run) => pathOf(run, scales) + (run.length === 1 ? 'm-1 0h2' : '')).join('');

function bandPath({ low, high }: NonNullable<Marks['band']>, frame: Frame, scales: Scales): string {
  const highs = runsOf(high, frame.longestStep);
  return runsOf(low, frame.longestStep)
    .map((run, index) => `${pathOf([...run, ...(highs[index] ?? []).toReversed()], scales)}Z`)
    .join('');
}

interface MarkLayerProps {
  readonly frame: Frame;
  readonly marks: Marks;
  readonly scales: Scales;
}

export function MarkLayer({ frame, marks, scales }: MarkLayerProps) {
  const { lines, band, backdrop, rules = [], levels = [], dots = [], handles = [] } = marks;
  const { area, x, y } = scales;
  const id = useId().replace(/\W/g, '');
  const right = area.x + area.width;
  const bottom = area.y + area.height;
  const zero = Math.max(area.y, Math.min(bottom, y(0)));
  const isWithin = (value: number) => x(value) >= area.x - 1 && x(value) <= right + 1;
  const anchorAt = (value: number) =>
    x(value) > right - 40 ? 'end' : x(value) < area.x + 40 ? 'start' : 'middle';
  const givesWay = (rule: (typeof rules)[number]) =>
    rule.minor === true &&
    rules.some(
      (other) => other !== rule && Math.abs(x(other.x) - x(rule.x)) < reachOf(rule, other),
    );
  const reachOf = (...pair: { text: string }[]) =>
    pair.reduce((reach, { text }) => reach + text.length * HALF_LETTER * scales.em, 2 * scales.em);
  // A dot's label goes on the side where the first line is not: under it, unless the next dot
  // or the handles are too near.
  const besideLine = (value: number) => {
    const rises = (valueAt(lines[0]?.points ?? [], scales.fromPixel(x(value) + 2)) ?? 0) >= 0;
    const isCrowded = dots.some(
      ({ at }) =>
        at[0] !== value && at[0] > value === rises && Math.abs(x(at[0]) - x(value)) < 8 * scales.em,
    );
    const isAbove = isCrowded || zero > bottom - heightOfHandles(handles, scales) - 2 * scales.em;
    const toRight = rises !== isAbove;
    return {
      textAnchor: toRight ? 'start' : 'end',
      dx: toRight ? 3 : -3,
      dy: isAbove ? '-0.7em' : '1.5em',
    } as const;
  };
  const peak = Math.max(...ysOf(backdrop?.points ?? [])) || 1;

  return (
    <g>
      <clipPath id={`${id}all`}>
        <rect x={area.x - BLEED} y={area.y} width={area.width + 2 * BLEED} height={area.height} />
      </clipPath>
      <clipPath id={`${id}above`}>
        <rect {...area} height={zero - area.y} />
      </clipPath>
      <clipPath id={`${id}below`}>
        <rect {...area} y={zero} height={bottom - zero} />
      </clipPath>

      {backdrop && (
        <path
          className={styles.backdrop}
          d={areaOf(backdrop.points, {
            x,
            y: (value) => bottom - (BACKDROP_HEIGHT * area.height * value) / peak,
          })}
        />
      )}
      {lines
        .filter(({ tinted }) => tinted)
        .map(({ name, points }) => (
          <g key={name}>
            <path
              className={styles.gainTint}
              clipPath={`url(#${id}above)`}
              d={areaOf(points, scales)}
            />
            <path
              className={styles.lossTint}
              clipPath={`url(#${id}below)`}
              d={areaOf(points, scales)}
            />
          </g>
        ))}
      {zero === y(0) && <path className={styles.zero} d={`M${area.x} ${zero}H${right}`} />}

      <g clipPath={`url(#${id}all)`}>
        {band && band.low.length > 0 && (
          <path
            className={clsx(styles.band, band.ink && styles[band.ink])}
            d={bandPath(band, frame, scales)}
          />
        )}
        {lines.toReversed().map((line) => (
          <g key={line.name} className={styles[line.ink]}>
            {line.look !== 'dots' && (
              <path
                className={lineClass(line)}
                d={linePath(runsOf(line.points, frame.longestStep), scales)}
              />
            )}
            {(line.look?.endsWith('dots') === true ||
              (line.points.length === 1 && line.look !== 'faint')) &&
              line.points.map(([at, value], index) => (
                <circle key={index} className={styles.point} cx={x(at)} cy={y(value)} r={3.2} />
              ))}
          </g>
        ))}
      </g>

      <Levels levels={levels} scales={scales} />

      {rules
        .filter((rule) => isWithin(rule.x))
        .map((rule, index) => (
          <g key={index} className={styles[rule.ink]}>
            <path
              className={clsx(styles.rule, rule.minor && styles.dotted)}
              d={`M${x(rule.x)} ${area.y - 3}V${bottom}`}
            />
            <text
              className={styles.label}
              x={x(rule.x)}
              y={area.y}
              {...(givesWay(rule)
                ? { dx: 4, dy: '1em' }
                : { dy: '-0.55em', textAnchor: anchorAt(rule.x) })}
            >
              {rule.text}
            </text>
          </g>
        ))}

      {dots
        .filter(({ at }) => isWithin(at[0]))
        .map(({ at, text }, index) => (
          <g key={index} className={styles.ink}>
            <circle className={styles.ring} cx={x(at[0])} cy={y(at[1])} r={4} />
            <text className={styles.label} x={x(at[0])} y={y(at[1])} {...besideLine(at[0])}>
              {text}
            </text>
          </g>
        ))}
    </g>
  );
}
