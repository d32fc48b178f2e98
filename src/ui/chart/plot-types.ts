export type Point = readonly [x: number, y: number];
export type Ink = 'ink' | 'buy' | 'sell' | 'accent' | 'gain' | 'held';

export interface Axis {
  readonly title: string;
  /** The title in full, with its unit, for a picture, a projector or a course page. */
  readonly label?: string;
  readonly domain: readonly [number, number];
  readonly tick: (value: number) => string;
  /** In full, for the readout and the table. */
  readonly format: (value: number) => string;
  /** In an export, where the plain number will not do. */
  readonly exported?: (value: number) => string;
  /** Ticks are whole multiples of it. */
  readonly leastStep?: number;
  readonly ticks?: readonly number[];
  readonly reversed?: boolean;
}

export interface Line {
  readonly name: string;
  /** By ascending x. */
  readonly points: readonly Point[];
  readonly ink: Ink;
  /** A `faint` line is one of many in the background, which the readout leaves out. */
  readonly look?: 'dashed' | 'dotted' | 'faint' | 'thin' | 'thick' | 'dots' | 'joined-dots';
  /** Its entry in the legend, which several lines may share. Such a line is not named in the margin. */
  readonly legend?: string;
  /** Tints what is above zero as a gain and what is below as a loss. */
  readonly tinted?: boolean;
}

/** Something on the x axis that can be dragged, or moved by the arrow keys. */
export interface Handle {
  readonly x: number;
  readonly text: string;
  readonly label: string;
  readonly ink: Ink;
  /** `all` is true while Shift is held. */
  readonly onMove: (to: number, all: boolean) => void;
  readonly step: number;
}

export interface Frame {
  readonly x: Axis;
  readonly y: Axis;
  /** Names each line in a margin at the right, where there are too many to tell apart by a legend. */
  readonly namesLines?: boolean;
  /** Two points that are further apart than this along x are not joined, since data is missing. */
  readonly longestStep?: number;
}

export interface Marks {
  readonly lines: readonly Line[];
  /** A range of y for each x. */
  readonly band?: {
    readonly name: string;
    readonly low: readonly Point[];
    readonly high: readonly Point[];
    readonly ink?: Ink;
  };
  /** A shape behind the lines, on a scale of its own. */
  readonly backdrop?: { readonly name: string; readonly points: readonly Point[] };
  readonly rules?: readonly {
    readonly x: number;
    readonly text: string;
    readonly ink: Ink;
    /** Dotted, and its text drops below another rule's where the two would meet. */
    readonly minor?: boolean;
  }[];
  /** Dotted lines across the plot. */
  readonly levels?: readonly { readonly y: number; readonly text: string; readonly ink: Ink }[];
  /** Ends the legend, for what the plot cannot show. */
  readonly note?: string;
  /** Hears which line the pointer is on, by its name. */
  readonly onPoint?: (name?: string) => void;
  readonly dots?: readonly { readonly at: Point; readonly text: string }[];
  readonly handles?: readonly Handle[];
  /** For curves of a formula: the x's that the table lists. */
  readonly tabulatedAt?: readonly number[];
}

/** What a saved picture says around its plot. */
export interface PictureWords {
  /** Without one, the picture takes the chart's title. */
  readonly heading?: string;
  /** Lines under the heading. */
  readonly details?: readonly string[];
  /** The date and the source, which go under the plot. */
  readonly caption: string;
}

export interface Scales {
  readonly area: {
    readonly x: number;
    readonly y: number;
    readonly width: number;
    readonly height: number;
  };
  readonly x: (value: number) => number;
  readonly y: (value: number) => number;
  readonly fromPixel: (pixel: number) => number;
  /** The size of the type, in pixels. */
  readonly em: number;
}
