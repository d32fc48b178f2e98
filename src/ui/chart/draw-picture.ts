import type { Frame, PictureWords } from './plot-types.ts';

const SCALE = 2;
const MARGIN = 24;
/** The height of a line of text, and the width of the column that holds the y axis's label. */
const LINE = 21;
const KEY = { width: 16, height: 8 };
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

/** An image cannot use the page's style sheet, so each element's style is written into the copy. */
async function imageOf(svg: SVGSVGElement): Promise<HTMLImageElement> {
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
  copy.setAttribute('width', String(svg.clientWidth || KEY.width));
  copy.setAttribute('height', String(svg.clientHeight || KEY.height));

  const image = new Image();
  image.src = URL.createObjectURL(
    new Blob([new XMLSerializer().serializeToString(copy)], { type: 'image/svg+xml' }),
  );
  await image.decode();
  URL.revokeObjectURL(image.src);
  return image;
}

/** Puts items into rows from left to right, and starts a new row for one that would not fit. */
function inRows<Item>(items: readonly Item[], widthOf: (item: Item) => number, room: number) {
  const rows: Item[][] = [];
  let left = Infinity;
  for (const item of items) {
    if (left + widthOf(item) > room) {
      rows.push([]);
      left = 0;
    }
    rows.at(-1)?.push(item);
    left += widthOf(item);
  }
  return rows;
}

/** One horizontal strip of the picture. It is drawn with its top left corner at the origin. */
interface Strip {
  readonly height: number;
  readonly draw: () => void;
}

interface Pen {
  readonly font: string;
  readonly color: string;
}

function stripMaker(context: CanvasRenderingContext2D, width: number) {
  const take = ({ font, color }: Pen) => Object.assign(context, { font, fillStyle: color });
  const widthOf = (text: string, pen: Pen) => take(pen).measureText(text).width;
  const write = (text: string, pen: Pen, x: number) => take(pen).fillText(text, x, LINE / 2);
  const centre = (text: string, pen: Pen, x: number) =>
    write(text, pen, x - widthOf(text, pen) / 2);
  return {
    paragraph: (text: string, pen: Pen): Strip[] =>
      inRows(text.split(' '), (word) => widthOf(`${word} `, pen), width).map((words) => ({
        height: LINE,
        draw: () => write(words.join(' '), pen, 0),
      })),

    legend(entries: readonly { name: string; key?: HTMLImageElement }[], pen: Pen): Strip[] {
      const entryWidth = ({ name }: { name: string }) => widthOf(name, pen) + 1.8 * LINE;
      return inRows(entries, entryWidth, width).map((row) => ({
        height: LINE,
        draw() {
          for (const entry of row) {
            if (entry.key) context.drawImage(entry.key, 0, (LINE - entry.key.height) / 2);
            write(entry.name, pen, entry.key ? LINE : 0);
            context.translate(entryWidth(entry), 0);
          }
        },
      }));
    },

    plot: (image: HTMLImageElement, { x, y }: Frame, pen: Pen): Strip => ({
      height: image.height + LINE,
      draw() {
        context.drawImage(image, LINE, 0);
        context.translate(0, image.height);
        centre(x.label ?? x.title, pen, LINE + image.width / 2);
        context.rotate(-Math.PI / 2);
        centre(y.label ?? y.title, pen, image.height / 2);
      },
    }),
  };
}

const GAP: Strip = { height: 8, draw: () => undefined };

/** A PNG of the plot, with the words and the legend that it needs to stand alone on a slide. */
export async function drawPicture(
  plot: SVGSVGElement,
  legend: readonly Element[],
  frame: Frame,
  { heading, details = [], caption }: PictureWords & { readonly heading: string },
): Promise<Blob> {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) throw new Error('The browser has no canvas.');
  const { color, fontFamily, backgroundColor } = getComputedStyle(plot);
  const muted = legend[0] ? getComputedStyle(legend[0]).color : color;
  const pen = (style: string, ink = color): Pen => ({ font: `${style} ${fontFamily}`, color: ink });

  const image = await imageOf(plot);
  const entries = await Promise.all(
    legend.map(async (entry) => {
      const key = entry.querySelector('svg');
      return { name: entry.textContent, key: key ? await imageOf(key) : undefined };
    }),
  );
  const width = LINE + image.width;
  const make = stripMaker(context, width);
  const strips = [
    ...make.paragraph(heading, pen('650 20px')),
    GAP,
    ...details.flatMap((text) => make.paragraph(text, pen('15px'))),
    GAP,
    ...make.legend(entries, pen('14px')),
    make.plot(image, frame, pen('550 14px')),
    GAP,
    ...make.paragraph(caption, pen('12px', muted)),
  ];

  canvas.width = SCALE * (width + 2 * MARGIN);
  canvas.height = SCALE * strips.reduce((sum, { height }) => sum + height, 2 * MARGIN);
  context.fillStyle = backgroundColor;
  context.fillRect(0, 0, canvas.width, canvas.height);
  context.scale(SCALE, SCALE);
  context.translate(MARGIN, MARGIN);
  context.textBaseline = 'middle';
  for (const { height, draw } of strips) {
    context.save();
    draw();
    context.restore();
    context.translate(0, height);
  }

  const png = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!png) throw new Error('The browser made no picture.');
  return png;
}
