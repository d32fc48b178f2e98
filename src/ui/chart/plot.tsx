import { createContext, memo, use, useState } from 'react';
import {
  CartesianGrid,
  LineChart,
  usePlotArea,
  useXAxisScale,
  useYAxisScale,
  XAxis,
  YAxis,
  ZIndexLayer,
} from 'recharts';
import styles from './chart.module.css';
import { Handles } from './handles.tsx';
import { LineNames } from './line-names.tsx';
import { MarkLayer } from './mark-layer.tsx';
import type { Axis, Frame, Marks, Scales } from './plot-types.ts';
import { Readout } from './readout.tsx';
import { ticksOf } from './scales.ts';

const MarksContext = createContext<Marks>({ lines: [] });

const PIXELS_PER_TICK = { x: 62, y: 30 };
const ABOVE_AXES = 1500;

/** The chart's own scale as plain arithmetic, since a path takes hundreds of points through it. */
function linear(scale: (value: number) => number | undefined, [low, high]: Axis['domain']) {
  const start = scale(low) ?? 0;
  const end = scale(high) ?? 0;
  return (value: number) => start + ((end - start) * (value - low)) / (high - low);
}

function Layers({ frame, em }: { frame: Frame; em: number }) {
  const marks = use(MarksContext);
  const area = usePlotArea();
  const xScale = useXAxisScale();
  const yScale = useYAxisScale();
  if (!area || !xScale || !yScale) return null;
  const [low, high] = frame.x.domain;
  const [from, to] = frame.x.reversed ? [high, low] : [low, high];
  const scales: Scales = {
    area,
    em,
    x: linear(xScale, frame.x.domain),
    y: linear(yScale, frame.y.domain),
    fromPixel: (pixel) => from + ((to - from) * (pixel - area.x)) / area.width,
  };
  return (
    <ZIndexLayer zIndex={ABOVE_AXES}>
      <MarkLayer frame={frame} marks={marks} scales={scales} />
      {frame.namesLines && <LineNames lines={marks.lines} scales={scales} />}
      <Readout frame={frame} marks={marks} scales={scales} />
      <g data-drawn />
      <Handles handles={marks.handles ?? []} scales={scales} domain={frame.x.domain} />
    </ZIndexLayer>
  );
}

interface AxesProps {
  readonly frame: Frame;
  readonly width: number;
  readonly height: number;
  readonly em: number;
}

/** Recharts draws the axes only when they change. The marks reach it by context, past this memo. */
const Axes = memo(function Axes({ frame, width, height, em }: AxesProps) {
  const { x, y } = frame;
  const scale = em / 12;
  const yTicks = ticksOf(y, Math.max(3, (height - 44) / (PIXELS_PER_TICK.y * scale)));
  const gutter = 12 + 0.62 * em * Math.max(...yTicks.map((value) => y.tick(value).length));
  const common = {
    type: 'number',
    axisLine: false,
    tickLine: false,
    interval: 0,
    allowDataOverflow: true,
    tick: { fill: 'var(--muted)' },
  } as const;
  return (
    <LineChart
      width={width}
      height={height}
      data={[{ x: x.domain[0], y: y.domain[0] }]}
      margin={{ top: 1.6 * em, right: (frame.namesLines ? 6.6 : 1.5) * em, bottom: 0, left: 0 }}
      accessibilityLayer={false}
    >
      <CartesianGrid vertical={false} stroke="var(--line)" syncWithTicks />
      <XAxis
        {...common}
        dataKey="x"
        domain={[...x.domain]}
        reversed={x.reversed}
        height={2 * em}
        ticks={ticksOf(x, Math.max(2, (width - gutter) / (PIXELS_PER_TICK.x * scale)))}
        tickFormatter={(value: number) => x.tick(value)}
      />
      <YAxis
        {...common}
        dataKey="y"
        domain={[...y.domain]}
        width={gutter}
        ticks={yTicks}
        tickFormatter={(value: number) => y.tick(value)}
      />
      <Layers frame={frame} em={em} />
    </LineChart>
  );
});

export default function Plot({ frame, marks }: { frame: Frame; marks: Marks }) {
  const [size, setSize] = useState<Omit<AxesProps, 'frame'>>();
  const [measure] = useState(() => (element: HTMLDivElement) => {
    const observer = new ResizeObserver(() =>
      setSize({
        width: element.clientWidth,
        height: element.clientHeight,
        em: parseFloat(getComputedStyle(element).fontSize),
      }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  });
  return (
    <div ref={measure} className={styles.plot}>
      <MarksContext value={marks}>
        {size && size.width > 0 && <Axes frame={frame} {...size} />}
      </MarksContext>
    </div>
  );
}
