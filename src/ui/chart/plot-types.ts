export type Point = readonly [x: number, y: number];
export type Ink = 'ink' | 'buy' | 'sell' | 'accent' | 'gain' | 'held';

export interface Axis {
  readonly title: string;
  /** The title in full, with its unit, for a picture, a projector or a course page. */
  readonly label?: string;
  readonly domain: readonly [number, number];
  readonly tick: (value: number) => string;
  /** Writes a value in full, for the readout and the table. */
  readonly format: (value: number) => string;
  /** Writes a value for an export, if the plain number is not suitable. */
  readonly exported?: (value: number) => string;
  /** The axis's ticks are whole multiples of this. */
  readonly leastStep?: number;
  readonly ticks?: readonly number[];
  readonly reversed?: boolean;
}

export interface Line {
  readonly name: string;
  /** In ascending order of x. */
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
    /** A minor rule is dotted, and its label moves down if it would overlap another rule's. */
    readonly minor?: boolean;
  }[];
  /** Dotted lines across the plot. */
  readonly levels?: readonly { readonly y: number; readonly text: string; readonly ink: Ink }[];
  /** A remark at the end of the legend, about something that the plot cannot show. */
  readonly note?: string;
  /** Called with the name of the line under the pointer. */
  readonly onPoint?: (name?: string) => void;
  readonly dots?: readonly { readonly at: Point; readonly text: string }[];
  readonly handles?: readonly Handle[];
  /** The values of x that the table lists, for a chart whose curves come from a formula. */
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
