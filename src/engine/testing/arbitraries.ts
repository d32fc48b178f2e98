import fc from 'fast-check';

/** Evenly spread, where `fc.double` would crowd around zero. */
export const between = (least, most) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => least + ((most - least) * step) / 1e6);

export const right = fc.constantFrom('call', 'put');
