import { createRoot } from 'react-dom/client';
import styles from './chart.module.css';
import { drawPicture } from './draw-picture.ts';
import type { Frame, Marks, PictureWords } from './plot-types.ts';
import Plot from './plot.tsx';

/** A plot takes a few frames to measure itself and draw. This is far more than it should need. */
const MOST_FRAMES = 120;

async function drawnPlotIn(stage: HTMLElement): Promise<SVGSVGElement> {
  for (let frame = 0; frame < MOST_FRAMES; frame += 1) {
    const plot = stage.querySelector<SVGSVGElement>('svg:has([data-drawn])');
    // One more frame lets the axes' labels be drawn after the marks.
    await new Promise(requestAnimationFrame);
    if (plot) return plot;
  }
  throw new Error('The plot was not drawn.');
}

/** Draws the plot again out of sight, so that a picture from a phone is as good as any other. */
export async function takePicture(
  frame: Frame,
  marks: Marks,
  legend: readonly Element[],
  words: PictureWords & { readonly heading: string },
): Promise<Blob> {
  const stage = document.body.appendChild(document.createElement('div'));
  Object.assign(stage, { className: styles.offstage, inert: true });
  const root = createRoot(stage);
  try {
    root.render(<Plot frame={frame} marks={marks} />);
    return await drawPicture(await drawnPlotIn(stage), legend, frame, words);
  } finally {
    root.unmount();
    stage.remove();
  }
}
