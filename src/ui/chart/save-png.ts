import { download } from '../transfer/download.ts';

const SCALE = 2;
const MARGIN = 16;
const LINE = 20;
const CARRIED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-dasharray',
  'stroke-linejoin',
  'opacity',
  'paint-order',
  'font-size',
  'font-weight',
];

/** A picture knows nothing of the page's style sheet, so each element takes its look along. */
async function pictureOf(svg: SVGSVGElement): Promise<HTMLImageElement> {
  const copy = svg.cloneNode(true) as SVGSVGElement;
  const originals = svg.querySelectorAll('*');
  copy.querySelectorAll('*').forEach((element, index) => {
    const style = getComputedStyle(originals.item(index));
    for (const name of CARRIED) element.setAttribute(name, style.getPropertyValue(name));
  });
  for (const element of [copy, ...copy.querySelectorAll('[style]')])
    element.removeAttribute('style');
  for (const element of copy.querySelectorAll('[data-unsaved]')) element.remove();
  copy.setAttribute('font-family', 'Inter, system-ui, sans-serif');
  copy.setAttribute('width', String(svg.clientWidth));
  copy.setAttribute('height', String(svg.clientHeight));

  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' }),
  );
  await image.decode();
  URL.revokeObjectURL(image.src);
  return image;
}

/** The plot between its title and legend above and its caption below. */
export async function savePng(
  figure: HTMLElement,
  title: string,
  { fileName, caption }: { fileName: string; caption: string },
): Promise<void> {
  const plot = figure.querySelector<SVGSVGElement>('svg.recharts-surface');
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!plot || !context) throw new Error('There is no plot to save.');

  const { color, fontFamily } = getComputedStyle(figure);
  const width = plot.clientWidth;
  canvas.width = SCALE * (width + 2 * MARGIN);
  canvas.height = SCALE * (plot.clientHeight + 2 * MARGIN + 3 * LINE);
  context.scale(SCALE, SCALE);
  context.fillStyle = getComputedStyle(document.body).backgroundColor;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.translate(MARGIN, MARGIN);
  context.drawImage(await pictureOf(plot), 0, 2 * LINE);

  context.fillStyle = color;
  context.textBaseline = 'middle';
  context.font = `650 15px ${fontFamily}`;
  context.fillText(title, 0, LINE / 2, width);
  context.font = `11px ${fontFamily}`;
  context.fillText(caption, 0, plot.clientHeight + 2.7 * LINE, width);
  let left = 0;
  for (const key of figure.querySelectorAll<SVGSVGElement>('li > svg')) {
    const name = key.parentElement?.textContent ?? '';
    context.drawImage(await pictureOf(key), left, 1.5 * LINE - key.clientHeight / 2);
    context.fillText(name, left + LINE, 1.5 * LINE);
    left += context.measureText(name).width + 1.6 * LINE;
  }

  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser made no picture.');
  download(`${fileName}.png`, png);
}
