/** Work that may be long. It yields wherever its caller can stop to draw a frame. */
export type Piecewise<Value> = Generator<undefined, Value>;

export function finished<Value>(work: Piecewise<Value>): Value {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
