import { Table2 } from 'lucide-react';
import { type CSSProperties, type ReactNode, useRef, useState } from 'react';
import { Button } from '../button.tsx';
import { FaultBoundary } from '../fault-boundary.tsx';
import { onDemand } from '../on-demand.tsx';
import { Table } from '../tables/table.tsx';
import { ExportMenu, type ExportTarget } from '../transfer/export-menu.tsx';
import { type ChartTable, chartRows, exportedChart, seriesOf } from './chart-table.ts';
import styles from './chart.module.css';
import { Legend } from './legend.tsx';
import { PictureItems } from './picture-items.tsx';
import type { Frame, Marks, PictureWords } from './plot-types.ts';

const Plot = onDemand(() => import('./plot.tsx'));

interface ChartProps {
  readonly title: string;
  /** One sentence that tells a screen reader what the plot shows. */
  readonly summary: string;
  /** Pass the same object while the axes are unchanged, or they are drawn again. */
  readonly frame: Frame;
  readonly marks: Marks;
  readonly target: ExportTarget<ChartTable> & PictureWords;
  /** In rem. Without it the chart fills the room that its parent has left. */
  readonly height?: number;
  /** Controls, before the legend. */
  readonly children?: ReactNode;
}

/** A plot with its legend, the table behind it and its exports. Its room is kept while it loads. */
export function Chart({ title, summary, frame, marks, target, height, children }: ChartProps) {
  const [asTable, setAsTable] = useState(false);
  const figure = useRef<HTMLElement>(null);
  const makePicture = async () => {
    const { takePicture } = await import('./take-picture.tsx');
    const legend = [...(figure.current?.querySelectorAll(`.${styles.legend} > li`) ?? [])];
    return takePicture(frame, marks, legend, { heading: title, ...target });
  };
  return (
    <figure
      ref={figure}
      className={styles.chart}
      aria-label={title}
      style={height ? ({ '--chart-height': `${height}rem` } as CSSProperties) : undefined}
    >
      <figcaption className="visually-hidden">{summary}</figcaption>
      <div className={styles.bar}>
        {children}
        <Legend frame={frame} marks={marks} />
        <span className={styles.tools}>
          <Button
            look="quiet"
            label={`${title} as a table`}
            aria-pressed={asTable}
            onClick={() => setAsTable(!asTable)}
          >
            <Table2 />
          </Button>
          <ExportMenu
            compact
            what={title.toLowerCase()}
            target={target}
            table={() => exportedChart(frame, marks)}
          >
            <PictureItems picture={makePicture} target={target} />
          </ExportMenu>
        </span>
      </div>
      <div className={styles.room}>
        {asTable ? (
          <div className={styles.table}>
            <Table
              label={title}
              rows={chartRows(marks)}
              columns={[
                { title: frame.x.title, cell: ({ x }) => frame.x.format(x) },
                ...seriesOf(marks).map(({ name }, index) => ({
                  title: name,
                  numeric: true,
                  cell: ({ values }: { values: (number | undefined)[] }) =>
                    values[index] === undefined ? '–' : frame.y.format(values[index]),
                })),
              ]}
            />
          </div>
        ) : (
          <FaultBoundary>
            <Plot frame={frame} marks={marks} />
          </FaultBoundary>
        )}
      </div>
      {frame.x.label && !asTable && <p className={styles.axisLabel}>{frame.x.label}</p>}
    </figure>
  );
}
