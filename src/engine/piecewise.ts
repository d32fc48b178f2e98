/** Work that may be long. It yields wherever its caller can stop to draw a frame. */
export type Piecewise<Value> = Generator<undefined, Value>;
